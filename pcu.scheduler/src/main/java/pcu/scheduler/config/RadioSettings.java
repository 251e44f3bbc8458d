package pcu.scheduler.config;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcu.api.MultislotClass;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.Windows;

/** Access, power control and ARQ. */
public final class RadioSettings {
    private record Window(boolean given, int base, int perSlot) {}

    private static final int ALPHA_FROM_SI13 = -1;
    private static final int MOST_GAMMA_DB = 62;
    private static final int USUAL_LEVEL_DBM = -75;

    private final Setting<Window> window = new Setting<>(
                    Node.PCU,
                    new Window(false, Windows.EGPRS_MIN_SIZE, 0),
                    "the largest that the slots allow",
                    value -> value.given ? List.of("window-size " + value.base + " " + value.perSlot) : List.of())
            .form(
                    "window-size <0-1024> [<0-256>]",
                    "Set the EGPRS window to a base plus a number for each timeslot.",
                    (old, call) -> new Window(true, call.number(0), call.count() > 1 ? call.number(1) : old.perSlot))
            .form(
                    "no window-size",
                    "Use the largest EGPRS window that the timeslots allow.",
                    (old, call) -> new Window(false, Windows.EGPRS_MIN_SIZE, 0));

    private final Setting<Boolean> splitBlocks = new Setting<>(
                    Node.PCU, true, "spb", split -> split ? List.of() : List.of("egprs dl arq-type arq2"))
            .form(
                    "egprs dl arq-type (spb|arq2)",
                    "Choose whether a downlink retransmission may be split in two (spb) or not (arq2).",
                    (old, call) -> call.word(0).equals("spb"));

    private final Setting<Boolean> twoPhaseAccess = Forms.flag(
            "two-phase-access",
            false,
            "Answer one-phase requests with a single block, which forces two-phase access.",
            "Give phones the access that they ask for.");

    private final Setting<Boolean> preemptive = Forms.flag(
            "dl-tbf-preemptive-retransmission",
            true,
            "Repeat unacknowledged downlink blocks when there is nothing else to send.",
            "Repeat a downlink block only when it was lost or must carry a poll.");

    private final Setting<Integer> alpha = new Setting<>(
                    Node.PCU,
                    ALPHA_FROM_SI13,
                    "si13",
                    value -> value == ALPHA_FROM_SI13 ? List.of() : List.of("alpha " + value))
            .hiddenForm(
                    "alpha (si13|<0-10>)",
                    "Deprecated: override the power control factor of SI13, in tenths.",
                    (old, call) -> {
                        call.print("% 'alpha' is deprecated: set 'gprs power-control alpha' on the BSC");
                        return call.word(0).equals("si13") ? ALPHA_FROM_SI13 : call.number(0);
                    });

    private final Setting<Integer> gammaSteps = new Setting<>(Node.PCU, 0, "0", steps -> List.of("gamma " + 2 * steps))
            .form(
                    "gamma <0-62>",
                    "Set the phones' power reduction in dB, rounded down to an even number.",
                    (old, call) -> call.number(0) / 2);

    private final Setting<OptionalInt> uplinkLevel = new Setting<>(
                    Node.PCU,
                    OptionalInt.empty(),
                    "off",
                    level -> level.stream()
                            .mapToObj(dbm -> "uplink-power-control " + -dbm)
                            .toList())
            .form(
                    "uplink-power-control [<50-100>]",
                    "Turn down phones that the BTS hears above minus this many dBm (75), never up beyond what gamma and alpha give.",
                    (old, call) -> OptionalInt.of(call.count() > 0 ? -call.number(0) : USUAL_LEVEL_DBM))
            .form(
                    "no uplink-power-control",
                    "Let every phone send as gamma and alpha say.",
                    (old, call) -> OptionalInt.empty());

    private final Setting<Optional<MultislotClass>> defaultClass = new Setting<Optional<MultislotClass>>(
                    Node.PCU,
                    Optional.empty(),
                    "12 for user data, else one slot each way",
                    value -> value.stream()
                            .map(each -> "multislot-class default " + each)
                            .toList())
            .form(
                    "multislot-class default <1-45>",
                    "Assume this multislot class for a phone that has not named its own.",
                    (old, call) -> Optional.of(new MultislotClass(call.number(0))))
            .form(
                    "no multislot-class default",
                    "Assume class 12 for such a phone once it gets user data, and one slot each way before.",
                    (old, call) -> Optional.empty());

    /** The EGPRS window for a number of slots (TS 44.060 9.1.9.2). */
    public int windowSize(int slots) {
        Window value = window.get();
        return value.given ? Windows.fit(value.base + value.perSlot * slots, slots) : Windows.largest(slots);
    }

    public boolean splitsBlocks() {
        return splitBlocks.get();
    }

    public boolean forcesTwoPhaseAccess() {
        return twoPhaseAccess.get();
    }

    public boolean retransmitsPreemptively() {
        return preemptive.get();
    }

    public PowerControl power(int broadcastAlpha, int reductionDb) {
        int used = alpha.get() == ALPHA_FROM_SI13 ? broadcastAlpha : alpha.get();
        return new PowerControl(
                used, Math.min(MOST_GAMMA_DB, 2 * gammaSteps.get() + reductionDb), used == broadcastAlpha);
    }

    /** The level at which the BTS is to hear phones; empty without power control. */
    public OptionalInt uplinkLevelDbm() {
        return uplinkLevel.get();
    }

    public Optional<MultislotClass> defaultClass() {
        return defaultClass.get();
    }

    List<Setting<?>> all() {
        return List.of(window, splitBlocks, twoPhaseAccess, alpha, gammaSteps, uplinkLevel, preemptive, defaultClass);
    }
}
