package pcu.pcuif;

import static pcu.pcuif.PcuifCounter.INVALID_FRAME;
import static pcu.pcuif.PcuifCounter.MALFORMED;
import static pcu.pcuif.PcuifCounter.UNKNOWN;
import static pcu.pcuif.PcuifCounter.UNSUPPORTED;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.bts.BtsEvents;
import pcu.api.health.Finding;
import pcu.io.Connection;

/** PCUIF on one connection: checks each message and passes it on. */
final class Session {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final int RTS_ADDRESS = 8;

    /** OsmoBTS asks about one block ahead, so a request is void once it has asked for the block after next. */
    private static final long LATE_NANOS = 35_000_000;

    /** Answers to void requests must leave room for the ones that count. */
    private static final int MOST_VOID_ANSWERS_WAITING = 1024;

    final Sender sender;
    private final Environment environment;
    private final Connection connection;
    private final BtsEvents events;
    private final PendingConfirmations confirmations;
    private final Cells cells;
    private final Indications indications;
    private final BlockView block = new BlockView();
    private final Set<PcuifCounter> loggedFaults = EnumSet.noneOf(PcuifCounter.class);
    private @Nullable String refusal;
    private boolean answerDue;
    private long gapsExcusedUntil = Long.MIN_VALUE;

    Session(Environment environment, Connection connection, BtsEvents events) {
        this.environment = environment;
        this.connection = connection;
        this.events = events;
        confirmations = new PendingConfirmations(environment.counters());
        sender = new Sender(connection, environment.counters(), confirmations);
        cells = new Cells(environment.thread(), events, environment.override());
        indications = new Indications(events, cells, confirmations);
    }

    void resume(HandOverNote note) {
        note.pending().forEach(confirmations::add);
        note.replay().forEach(message -> receive(message.toArray(), message.length()));
    }

    void handOver() {
        if (refusal == null) {
            connection.handOver(new HandOverNote(cells.replay(), confirmations.all()).encode());
        } else {
            connection.close();
        }
    }

    void lost(String reason) {
        cells.loseAll(reason);
    }

    boolean allWantDirectPhy() {
        return cells.allWantDirectPhy();
    }

    void close() {
        connection.close();
    }

    /** Until then, a gap in the frame clock is made of messages that the BTS dropped during our own pause. */
    void excuseGapsUntil(long nanos) {
        gapsExcusedUntil = nanos;
    }

    int pdchCount() {
        return cells.pdchCount();
    }

    /** Whether a message only matters for a moment. Any thread. */
    static boolean isPerishable(byte[] message, int length) {
        return switch (Pcuif.u8(message, 0)) {
            case Pcuif.RTS_REQ, Pcuif.TIME_IND, Pcuif.INTERF_IND, Pcuif.RACH_IND, Pcuif.PAG_REQ -> true;
            case Pcuif.DATA_IND -> length <= Pcuif.BODY || Pcuif.u8(message, Pcuif.BODY) != Pcuif.SAPI_BCCH;
            default -> false;
        };
    }

    void receive(byte[] message, int length) {
        environment.counters().increment(PcuifCounter.RECEIVED);
        int type = Pcuif.u8(message, 0);
        PcuifCounter fault = length < shortest(type) ? MALFORMED : dispatch(type, message, length);
        if (fault != null) {
            environment.counters().increment(fault);
            if (fault != UNSUPPORTED && loggedFaults.add(fault)) {
                LOG.warn(
                        "Dropped a PCUIF message of type 0x{} and {} octets; counter {} counts it and any more like it",
                        Integer.toHexString(type),
                        length,
                        fault.metricName());
            }
        }
    }

    private static int shortest(int type) {
        return switch (type) {
            case Pcuif.DATA_IND -> BlockView.DATA_IND_SIZE;
            case Pcuif.DATA_CNF -> Pcuif.DATA + Pcuif.CCCH_BLOCK;
            case Pcuif.RTS_REQ -> RTS_ADDRESS + Pcuif.ADDRESS_LENGTH;
            case Pcuif.RACH_IND -> 19;
            case Pcuif.SUSP_REQ, Pcuif.PAG_REQ -> 15;
            case Pcuif.DATA_CNF_2 -> 9;
            case Pcuif.INFO_IND, Pcuif.TIME_IND, Pcuif.CONTAINER -> 8;
            case Pcuif.APP_INFO_REQ -> 6;
            default -> Pcuif.BODY;
        };
    }

    private @Nullable PcuifCounter dispatch(int type, byte[] message, int length) {
        if (refusal != null && type != Pcuif.INFO_IND) {
            return UNSUPPORTED;
        }
        int bts = Pcuif.u8(message, 1);
        feelPulse(type, cells.pulse(bts), message);
        return switch (type) {
            case Pcuif.RTS_REQ -> readyToSend(message);
            case Pcuif.DATA_IND -> data(bts, message);
            case Pcuif.TIME_IND -> indications.time(bts, message);
            case Pcuif.RACH_IND -> indications.accessBurst(bts, message);
            case Pcuif.DATA_CNF -> indications.echo(bts, message);
            case Pcuif.DATA_CNF_2 -> indications.confirmation(bts, message);
            case Pcuif.PAG_REQ -> indications.page(bts, message);
            case Pcuif.SUSP_REQ -> indications.suspension(bts, message);
            case Pcuif.APP_INFO_REQ -> indications.applicationInformation(bts, message, length);
            case Pcuif.CONTAINER -> indications.container(bts, message, length);
            case Pcuif.INFO_IND -> information(bts, message, length);
            case Pcuif.E1_CCU_IND -> e1Line(bts);
            // No decision here depends on interference levels.
            case Pcuif.INTERF_IND -> null;
            default -> UNKNOWN;
        };
    }

    private void feelPulse(int type, @Nullable Pulse pulse, byte[] message) {
        if (pulse != null && type == Pcuif.RTS_REQ) {
            pulse.onRequest(environment.thread().nowNanos());
        } else if (pulse != null && type == Pcuif.TIME_IND && FrameNumber.isValid(Pcuif.i32(message, Pcuif.BODY))) {
            long now = environment.thread().nowNanos();
            pulse.onClock(
                    FrameNumber.of(Pcuif.i32(message, Pcuif.BODY)).block(),
                    now,
                    connection.lagNanos() <= LATE_NANOS && now >= gapsExcusedUntil);
        }
    }

    private @Nullable PcuifCounter readyToSend(byte[] message) {
        block.showRequest(message, RTS_ADDRESS);
        PcuifCounter fault = addressFault();
        if (fault == null && connection.lagNanos() > LATE_NANOS) {
            // The engine would count a poll or USF that never went on the air against its phone.
            environment.counters().increment(PcuifCounter.LATE);
            if (connection.unsent() < MOST_VOID_ANSWERS_WAITING) {
                answerDue = true;
                answer(message, 0);
            }
        } else if (fault == null) {
            answerDue = true;
            try {
                events.readyToSend(block);
            } finally {
                answer(message, 0);
            }
        }
        return fault;
    }

    /** Answers the RTS.req in hand, unless it has its answer. */
    void answer(byte[] octets, int length) {
        if (answerDue) {
            sender.block(block, octets, length);
            answerDue = false;
            environment.answerTime().record(environment.network().packetAgeNanos());
        }
    }

    private @Nullable PcuifCounter data(int bts, byte[] message) {
        if (Pcuif.u8(message, Pcuif.DATA_LENGTH) > Pcuif.DATA_CAPACITY) {
            return MALFORMED;
        }
        if (Pcuif.u8(message, Pcuif.BODY) == Pcuif.SAPI_BCCH) {
            return indications.systemInformation(bts, message);
        }
        block.showUplink(message);
        PcuifCounter fault = addressFault();
        if (fault == null) {
            events.uplinkBlock(block);
        }
        return fault;
    }

    private @Nullable PcuifCounter addressFault() {
        if (block.sapi() != Pcuif.SAPI_PDTCH && block.sapi() != Pcuif.SAPI_PTCCH) {
            return UNKNOWN;
        }
        if (!FrameNumber.isValid(block.frameValue())) {
            return INVALID_FRAME;
        }
        return block.trx() > 7 || block.timeslot() > 7 ? MALFORMED : null;
    }

    private @Nullable PcuifCounter information(int bts, byte[] message, int length) {
        int version = Pcuif.i32(message, InfoIndication.VERSION);
        if (version < Pcuif.OLDEST_VERSION || version > Pcuif.NEWEST_VERSION) {
            refusal = "the BTS speaks PCUIF version " + Integer.toUnsignedString(version) + ", and this PCU versions "
                    + Pcuif.OLDEST_VERSION + " to " + Pcuif.NEWEST_VERSION;
            if (loggedFaults.add(UNSUPPORTED)) {
                LOG.error("No service: {}; upgrade the older of the two", refusal);
            }
            cells.loseAll(refusal);
            return UNSUPPORTED;
        }
        if (length < Pcuif.fullSize(version)) {
            return MALFORMED;
        }
        refusal = null;
        sender.setVersion(version);
        return cells.inform(bts, Octets.copyOf(message, 0, Pcuif.fullSize(version)));
    }

    private PcuifCounter e1Line(int bts) {
        if (loggedFaults.add(UNSUPPORTED)) {
            LOG.error("BTS {} is attached by E1, which this PCU does not support; use OsmoPCU for it", bts);
        }
        return UNSUPPORTED;
    }

    /** None until the BTS has said anything of itself. */
    List<Finding> findings() {
        if (refusal != null) {
            return List.of(down(refusal, "The two have no version of PCUIF in common", "Upgrade the older of the two"));
        }
        return sender.isDropping()
                ? List.of(down(
                        "the BTS does not read from its socket",
                        "The BTS hangs, or lacks CPU time",
                        "Restart osmo-bts"))
                : cells.findings(sender.version());
    }

    private static Finding down(String saw, String cause, String fix) {
        return new Finding(Finding.ALL_CELLS, Finding.Part.BTS, Finding.Severity.DOWN, saw, cause, fix);
    }
}
