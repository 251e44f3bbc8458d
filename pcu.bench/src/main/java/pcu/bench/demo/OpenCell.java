package pcu.bench.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pcu.bench.process.Contestant;
import pcu.bench.process.Session;
import pcu.bench.text.Screen;
import pcu.sim.air.Channel;
import pcu.sim.air.FadingChannel;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.tcp.ModelHost;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Flow;
import pcu.sim.traffic.HttpsLoop;
import pcu.sim.traffic.HttpsLoop.Errand;

/** A cell with mixed traffic that keeps running, for the user to deploy, select and try plug-ins in. */
public final class OpenCell {
    /** Around here the best scheme ranges from MCS-5 to MCS-9. */
    private static final double FADING_DB = 20;

    private final Session session;
    private final Testbed bed;
    private final List<Actor> actors;

    private OpenCell(Session session) {
        this.session = session;
        bed = session.bed();
        actors = List.of(
                actor('A', "EGPRS download", true, Channel.CLEAN, https(Errand.DOWNLOAD)),
                actor('B', "GPRS download", false, Channel.CLEAN, https(Errand.DOWNLOAD)),
                actor('C', "EGPRS upload", true, Channel.CLEAN, https(Errand.UPLOAD)),
                actor('D', "EGPRS ping", true, Channel.CLEAN, Handset::ping),
                actor('E', "Web pages", true, Channel.CLEAN, https(Errand.PAGES)),
                actor('F', "Fading download", true, new FadingChannel(1, FADING_DB), https(Errand.DOWNLOAD)));
    }

    /** Returns whether the PCU kept every rule. */
    public static boolean run(Contestant pcu, Duration length, boolean web, Screen screen) throws IOException {
        try (Session session = new Session(pcu, cell -> cell.trxs(SlotMap.TRXS, SlotMap.PDCHS))) {
            screen.println("Starting the PCU between a simulated BTS and SGSN");
            session.startPcu(List.of());
            if (web) {
                WebPage.open(session, screen::println);
            }
            OpenCell cell = new OpenCell(session);
            cell.begin();
            cell.explain(pcu, screen);
            return cell.stay(length, screen);
        }
    }

    private Actor actor(char letter, String role, boolean egprs, Channel channel, Function<Handset, Flow> activity) {
        PhoneSpec spec = PhoneSpec.numbered(letter - 'A' + 1).egprs(egprs).twoPhaseAccess(egprs);
        return new Actor(letter, role, session.cell().addDetachedPhone(spec, channel), activity);
    }

    private Function<Handset, Flow> https(Errand errand) {
        return phone -> bed.get(() -> new HttpsLoop(
                bed.thread(),
                new ModelHost(bed.thread(), phone),
                errand,
                phone.radio().imsi().hashCode()));
    }

    private void begin() throws IOException {
        actors.forEach(actor -> actor.phone.attach());
        for (Actor actor : actors) {
            session.await("phone " + actor.letter + " to attach", actor.phone::isOnline);
        }
        actors.forEach(Actor::begin);
    }

    private void explain(Contestant pcu, Screen screen) {
        String shell = quoted(pcu.program()) + " shell --state-dir " + quoted(session.stateFolder());
        screen.println("Six phones are busy, with the IMSIs 001010000000001 to 001010000000006. In another terminal:");
        screen.println("  " + shell);
        screen.println("  cp YOUR.jar " + quoted(session.deployFolder()) + "/");
        screen.println("  " + shell + " trial queue-discipline codel 2m");
        screen.println("  tail -f " + quoted(session.logFile()));
        screen.println("Ctrl-C ends the cell and removes those folders.");
    }

    /** As one word for a shell. */
    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w/.@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    private boolean stay(Duration length, Screen screen) throws IOException {
        try (Dashboard dashboard = new Dashboard(bed, actors, screen)) {
            // A line a second would only scroll the commands away.
            if (screen.hasPanel()) {
                dashboard.start();
            }
            bed.runUntil(() -> !session.pcu().isAlive(), length);
        }
        if (session.pcu().isAlive() || session.pcu().exitValue() != 0) {
            session.requireAlive();
        }
        for (Actor actor : actors) {
            Actor.Tally tally = bed.get(actor::tally);
            screen.println(
                    actor + ": " + (actor.transfers() ? tally.octets() / 1000 + " kB" : tally.pings() + " answers"));
        }
        List<String> faults = bed.faults(Set.of());
        faults.forEach(fault -> screen.println("Fault: " + fault));
        return faults.isEmpty();
    }
}
