package pcu.bench.demo;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import pcu.bench.process.Contestant;
import pcu.bench.process.Session;
import pcu.bench.text.Screen;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;

/** The story: four phones come online, and the allocator is changed twice under their traffic. */
public final class Demo {
    private static final String ALLOCATORS = "pcu.alloc.dynamic";
    private static final int ACTS = 3;

    private final Contestant pcu;
    private final Session session;
    private final Duration act;
    private final List<Actor> actors;
    private final Dashboard dashboard;
    private final Summary summary;

    private Demo(Contestant pcu, Session session, Duration length, Screen screen) {
        this.pcu = pcu;
        this.session = session;
        act = length.dividedBy(ACTS);
        TestCell cell = session.cell();
        actors = List.of(
                new Actor('A', "EGPRS download", cell, PhoneSpec.numbered(1).twoPhaseAccess(true), Handset::download),
                new Actor('B', "GPRS download", cell, PhoneSpec.numbered(2).egprs(false), Handset::download),
                new Actor('C', "EGPRS upload", cell, PhoneSpec.numbered(3).twoPhaseAccess(true), Handset::upload),
                new Actor('D', "EGPRS ping", cell, PhoneSpec.numbered(4).twoPhaseAccess(true), Handset::ping));
        dashboard = new Dashboard(session.bed(), actors, screen);
        summary = new Summary(session.bed(), actors, pcu.file().isPresent());
    }

    /** Returns whether every phone was served without a fault. */
    public static boolean run(Contestant pcu, Duration length, boolean web, Screen screen) throws IOException {
        try (Session session = new Session(pcu, cell -> cell.trxs(SlotMap.TRXS, SlotMap.PDCHS))) {
            Demo demo = new Demo(pcu, session, length, screen);
            try (Dashboard unused = demo.dashboard) {
                demo.play(web);
            }
            return demo.summary.print(screen);
        }
    }

    private void play(boolean web) throws IOException {
        dashboard.say("Starting the PCU between a simulated BTS and SGSN");
        session.startPcu(List.of("alloc-algorithm a", "queue lifetime infinite"));
        if (web) {
            WebPage.open(session, dashboard::say);
        }
        dashboard.say("The cell is in service. Four phones attach and ask for an address");
        dashboard.start();
        actors.forEach(actor -> actor.phone.attach());
        for (Actor actor : actors) {
            session.await("phone " + actor.letter + " to attach", actor.phone::isOnline);
        }

        dashboard.say("All are online. Allocator 'a' gives each of them one timeslot");
        actors.forEach(Actor::begin);
        watch("Allocator a");

        String select = "select alloc-algorithm dynamic";
        dashboard.say("Changing to multislot: pcu shell '" + select + "'");
        session.shell(select);
        watch("Allocator dynamic");

        String version = NextBuild.deploy(pcu.bundle(ALLOCATORS), session.deployFolder());
        dashboard.say("Copying version " + version + " of " + ALLOCATORS + " into deploy/");
        String news = "Deployed " + ALLOCATORS + " " + version;
        session.await("the new bundle to be taken up", () -> session.log().contains(news));
        dashboard.say("The new version has taken over the running transfers");
        watch("Its next version");

        dashboard.say("Waiting for the last frames");
        session.bed().drain();
        session.requireAlive();
    }

    /** An act lasts until every phone has been served in it, however short the demo. */
    private void watch(String title) throws IOException {
        Testbed bed = session.bed();
        List<Actor.Tally> before = Actor.tallies(bed, actors);
        bed.runFor(act);
        for (int i = 0; i < actors.size(); i++) {
            Actor actor = actors.get(i);
            Actor.Tally start = before.get(i);
            session.await("data of phone " + actor.letter, () -> actor.tally().isAheadOf(start));
        }
        summary.addAct(title, before, Actor.tallies(bed, actors));
    }
}
