package pcu.plugins.trial;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.faces.Spelling;
import pcu.plugins.PluginSlot;

/**
 * Lets a candidate and the present plug-in decide in turns. The configuration is never touched, so a save or a restart
 * in between keeps the present one. Radio thread only, unless a method says otherwise.
 */
public final class Trial {
    /** Why a trial has ended. */
    public enum Ending {
        COMPLETED,
        CLEARLY_WORSE,
        ABANDONED
    }

    public record Result(Ending ending, String reason, Evidence evidence) {}

    private static final int SHORTEST_TURN_SECONDS = 2;
    private static final int LONGEST_TURN_SECONDS = 15;
    private static final int USUAL_PAIRS = 12;
    private static final int TICKS_A_SECOND = 2;

    public static final Duration SHORTEST = Duration.ofSeconds(2L * SHORTEST_TURN_SECONDS * Estimate.LEAST_PAIRS);
    public static final Duration LONGEST = Duration.ofHours(24);

    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    public final String present;
    public final String candidate;
    public final int turnSeconds;
    public final int pairs;

    private final RadioThread radio;
    private final PluginSlot<?> slot;
    private final MetricSource engine;
    private final SplittableRandom random;
    private final Timer ticker;
    private final CompletableFuture<Result> result = new CompletableFuture<>();

    /** By {@link System#identityHashCode}, so as to hold no bundle in memory: the present one, then the candidate. */
    private final int[] services = new int[2];

    private volatile Evidence evidence = Evidence.NONE;
    private boolean candidatesTurn;
    private int ticks;
    private int pairsPlayed;
    private boolean presentAlwaysDelivered = true;
    private Reading opening;
    private @Nullable Reading firstOfPair;

    /** Starts at once, or throws {@link CommandException}. The length is from {@link #SHORTEST} to {@link #LONGEST}. */
    public Trial(RadioThread radio, PluginSlot<?> slot, MetricSource engine, String candidate, Duration length) {
        requireFit(slot, candidate);
        this.radio = radio;
        this.slot = slot;
        this.engine = engine;
        this.candidate = candidate;
        present = slot.activeName();
        int seconds = Math.toIntExact(length.toSeconds());
        turnSeconds = Math.max(SHORTEST_TURN_SECONDS, Math.min(LONGEST_TURN_SECONDS, seconds / (2 * USUAL_PAIRS)));
        pairs = seconds / (2 * turnSeconds);
        random = new SplittableRandom(radio.nowNanos());
        ticker = radio.newTimer(this::tick);
        opening = read();
        LOG.warn("A trial of {} '{}' beside '{}' starts, for {} s", slot.kind(), candidate, present, seconds);
        beginTurn(false);
    }

    private static void requireFit(PluginSlot<?> slot, String candidate) {
        String subject = slot.kind() + " '" + candidate + "'";
        if (!slot.names().contains(candidate)) {
            throw new CommandException("there is no " + subject + "; "
                    + Spelling.nearest(candidate, slot.names())
                            .map(nearest -> "did you mean '" + nearest + "'?")
                            .orElse("on offer: " + String.join(", ", slot.names())));
        } else if (!slot.isReady(candidate)) {
            throw new CommandException(subject + " is set aside; 'restore " + candidate + "' puts it back");
        } else if (candidate.equals(slot.activeName())) {
            throw new CommandException(subject + " is the present one; name another");
        } else if (slot.active() == null || !slot.activeName().equals(slot.chosenName())) {
            throw new CommandException("the chosen " + slot.kind() + " '" + slot.chosenName()
                    + "' is not active; first select the one to compare with");
        }
    }

    /** Any thread. It is done only when the present plug-in is back. */
    public CompletableFuture<Result> result() {
        return result;
    }

    /** Any thread. */
    public Evidence evidence() {
        return evidence;
    }

    /** Does nothing once the trial has ended. */
    public void abandon(String reason) {
        end(Ending.ABANDONED, reason);
    }

    private void beginTurn(boolean ofCandidate) {
        candidatesTurn = ofCandidate;
        ticks = 0;
        slot.lendTo(ofCandidate ? candidate : "");
        ticker.startMillis(1000 / TICKS_A_SECOND);
    }

    private void tick() {
        ticker.startMillis(1000 / TICKS_A_SECOND);
        int turnTicks = turnSeconds * TICKS_A_SECOND;
        if (!slot.chosenName().equals(present)) {
            abandon("another " + slot.kind() + " was selected");
        } else if (!slot.isReady(candidate)) {
            boolean setAside = slot.names().contains(candidate);
            end(
                    setAside ? Ending.CLEARLY_WORSE : Ending.ABANDONED,
                    "'" + candidate + (setAside ? "' was set aside; 'plugins' says why" : "' has gone"));
        } else if (!slot.isReady(present) || !isSameService()) {
            abandon("a plug-in was updated, removed or set aside, or the settings have changed");
        } else if (++ticks == turnTicks / 4) {
            // The first quarter of a turn still shows the queues and slots that the other plug-in has left.
            opening = read();
        } else if (ticks == turnTicks) {
            endTurn(read().since(opening));
        }
    }

    private boolean isSameService() {
        int side = candidatesTurn ? 1 : 0;
        int service = System.identityHashCode(slot.active());
        services[side] = services[side] == 0 ? service : services[side];
        return services[side] == service && slot.activeName().equals(candidatesTurn ? candidate : present);
    }

    private void endTurn(Reading turn) {
        if (!candidatesTurn) {
            presentAlwaysDelivered &= turn.hasDelivered();
        } else if (!turn.isBroken() && turn.isStalled() && presentAlwaysDelivered) {
            end(Ending.CLEARLY_WORSE, "under '" + candidate + "' nothing arrived, while frames or TBFs were refused");
            return;
        }
        Reading first = firstOfPair;
        if (first == null) {
            firstOfPair = turn;
            beginTurn(!candidatesTurn);
            return;
        }
        firstOfPair = null;
        if (!first.isBroken() && !turn.isBroken()) {
            evidence = candidatesTurn ? evidence.with(first, turn) : evidence.with(turn, first);
        }
        Figure loss = evidence.graveLoss().orElse(null);
        if (++pairsPlayed == pairs) {
            end(Ending.COMPLETED, "its time is over");
        } else if (loss != null) {
            end(Ending.CLEARLY_WORSE, "'" + candidate + "' is clearly worse in " + loss.title);
        } else {
            // By lot, so that neither a trend nor a rhythm of the traffic favours one.
            beginTurn(random.nextBoolean());
        }
    }

    private Reading read() {
        return Reading.of(engine, slot, radio.nowNanos());
    }

    private void end(Ending ending, String reason) {
        if (!result.isDone()) {
            ticker.stop();
            slot.lendTo("");
            LOG.warn(
                    "The trial of {} '{}' has ended: {}. Active: '{}'",
                    slot.kind(),
                    candidate,
                    reason,
                    slot.activeName());
            result.complete(new Result(ending, reason, evidence));
        }
    }
}
