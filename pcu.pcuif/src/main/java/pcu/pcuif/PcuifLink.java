package pcu.pcuif;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.bts.BlockAddress;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.BtsLink;
import pcu.api.health.Finding;
import pcu.api.runtime.Timer;
import pcu.io.Connection;
import pcu.io.ConnectionListener;
import pcu.io.Pause;

/** Keeps a connection to the BTS's socket. */
final class PcuifLink implements BtsLink, ConnectionListener {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final int RETRY_MILLIS = 200;

    /** Each attempt makes a BTS that we turn away report to its BSC. */
    private static final int RETRY_AFTER_REFUSAL_MILLIS = 2000;

    /** Time for the other cells of a connection to announce themselves. */
    private static final int REVIEW_MILLIS = 50;

    /** A connection that ends so soon after a pause has ended because of it. */
    private static final long AFTERMATH_NANOS = 1_000_000_000;

    private final Environment environment;
    private final BtsEvents events;
    private final Timer retry;
    private final Timer review;
    private final Set<Outage> logged = EnumSet.noneOf(Outage.class);
    private @Nullable Session session;
    private @Nullable Overrun overrun;
    private long overrunNanos;
    private String whyDown = "waiting for the configuration";
    private Outage outage = Outage.ABSENT;
    private long connectedNanos;
    private boolean heard;
    private boolean closed;

    PcuifLink(Environment environment, BtsEvents events) {
        this.environment = environment;
        this.events = events;
        this.retry = environment.thread().newTimer(this::connect);
        this.review = environment.thread().newTimer(this::review);
    }

    void start() {
        if (!closed && session == null) {
            retry.startNanos(0);
        }
    }

    private void connect() {
        String path = environment.socketPath().get();
        Connection connection;
        try {
            connection = environment.network().connect(path, this);
        } catch (IOException e) {
            outage(
                    "cannot connect to " + path + ": " + e.getMessage(),
                    Outage.ofRefusal(String.valueOf(e.getMessage())));
            return;
        }
        Octets inherited = connection.inheritedNote();
        HandOverNote note = inherited == null ? null : HandOverNote.decode(inherited);
        if (inherited != null && note == null) {
            connection.close();
            outage("reconnecting after a change of transport", Outage.ABSENT);
            return;
        }
        Session opened = new Session(environment, connection, events);
        session = opened;
        connectedNanos = environment.thread().nowNanos();
        heard = note != null;
        if (note == null) {
            environment.counters().increment(PcuifCounter.CONNECTIONS);
            opened.sender.versionText(environment.versionText());
        } else {
            opened.resume(note);
            review.startMillis(REVIEW_MILLIS);
        }
    }

    private void outage(String reason, Outage kind) {
        outage(reason, kind, kind.fix);
    }

    private void outage(String reason, Outage kind, String remedy) {
        whyDown = reason;
        outage = kind;
        int pause = kind == Outage.DIRECT_PHY ? RETRY_AFTER_REFUSAL_MILLIS : RETRY_MILLIS;
        if (logged.add(kind)) {
            LOG.warn("No BTS: {}. {}; trying every {} ms", reason, remedy, pause);
        }
        retry.startMillis(pause);
    }

    @Override
    public void onPacket(byte[] packet, int length) {
        // Not on connecting: a BTS that has another PCU accepts each attempt and closes it.
        heard = true;
        if (outage != Outage.DIRECT_PHY) {
            recovered();
        }
        if (Pcuif.u8(packet, 0) == Pcuif.INFO_IND && !review.isRunning()) {
            review.startMillis(REVIEW_MILLIS);
        }
        if (session != null) {
            session.receive(packet, length);
        }
    }

    private void recovered() {
        if (!logged.isEmpty()) {
            logged.clear();
            outage = Outage.ABSENT;
            LOG.warn("Connected to the BTS");
        }
    }

    /** While a PCU is connected, the BTS announces GPRS and admits no other PCU. */
    private void review() {
        Session reviewed = session;
        if (reviewed != null && reviewed.allWantDirectPhy()) {
            session = null;
            reviewed.close();
            outage("the BTS asks for direct PHY access or E1, which this PCU does not support", Outage.DIRECT_PHY);
        } else if (reviewed != null) {
            recovered();
        }
    }

    @Override
    public void onPause(Pause pause) {
        if (session == null) {
            return;
        }
        Overrun suspected = new Overrun(pause, session.pdchCount());
        if (suspected.isLikely()) {
            overrun = suspected;
            overrunNanos = environment.thread().nowNanos();
            session.excuseGapsUntil(overrunNanos + AFTERMATH_NANOS);
            environment.counters().increment(PcuifCounter.PAUSES);
            LOG.warn(
                    "The BTS's messages went unread: {}. By default OsmoBTS 1.7 and later then drops them or the"
                            + " connection. {}",
                    suspected.cause(),
                    suspected.remedy());
        }
    }

    @Override
    public boolean isPerishable(byte[] packet, int length) {
        return Session.isPerishable(packet, length);
    }

    @Override
    public void onShed(int packets) {
        environment.counters().add(PcuifCounter.SHED, packets);
    }

    @Override
    public void onClosed(String reason) {
        Session ended = session;
        session = null;
        if (overrun != null && environment.thread().nowNanos() - overrunNanos < AFTERMATH_NANOS) {
            outage("it hung up because " + overrun.cause(), Outage.ABSENT, overrun.remedy());
        } else if (heard) {
            outage("the connection was " + reason, Outage.ABSENT);
        } else {
            outage("the BTS closes each connection at once, as it does when it has another PCU", Outage.TAKEN);
        }
        if (ended != null) {
            ended.lost(whyDown);
        }
    }

    @Override
    public void sendBlock(BlockAddress address, byte[] block, int length) {
        if (session != null) {
            session.answer(block, length);
        }
    }

    @Override
    public void sendAccessGrant(int bts, byte[] block, @Nullable Tlli confirm) {
        if (session != null) {
            session.sender.accessGrant(bts, block, confirm);
        }
    }

    @Override
    public void sendPaging(int bts, byte[] block, @Nullable Imsi imsi, @Nullable Tlli confirm) {
        if (session != null) {
            session.sender.paging(bts, block, imsi, confirm);
        }
    }

    @Override
    public void activate(int bts, int trx, int timeslot, boolean on) {
        if (session != null) {
            session.sender.activation(bts, trx, timeslot, on);
        }
    }

    @Override
    public boolean sendContainer(int bts, int type, Octets payload) {
        return session != null && session.sender.container(bts, type, payload);
    }

    @Override
    public void close() {
        closed = true;
        retry.stop();
        review.stop();
        if (session != null) {
            session.handOver();
            session = null;
        }
    }

    boolean isConnected() {
        return session != null;
    }

    List<Finding> findings() {
        if (closed) {
            return List.of();
        }
        List<Finding> ofCells = session == null ? List.of() : session.findings();
        if (!ofCells.isEmpty()) {
            return ofCells;
        }
        // A BTS that has another PCU is connected for a moment with each attempt.
        boolean mute = session != null
                && (outage != Outage.TAKEN || environment.thread().nowNanos() - connectedNanos > AFTERMATH_NANOS);
        return List.of(
                mute ? Outage.MUTE.finding("connected, but the BTS has sent no INFO.ind") : outage.finding(whyDown));
    }

    List<List<Object>> statusRows() {
        List<List<Object>> rows = new ArrayList<>();
        for (Finding finding : findings()) {
            rows.add(List.of(
                    finding.bts() == Finding.ALL_CELLS ? "bts" : "bts " + finding.bts(),
                    finding.severity() == Finding.Severity.DOWN ? "down" : "up",
                    finding.saw()));
        }
        return rows;
    }
}
