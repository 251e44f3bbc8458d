package pcu.pcuif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Octets;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.CellConfig;
import pcu.api.health.Finding;
import pcu.api.runtime.RadioThread;

/** What the base stations on one connection have said of themselves. */
final class Cells {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final String DIRECT_PHY =
            "the BTS asks for direct PHY access or E1, which this PCU does not support;"
                    + " run osmo-bts without --pcu-direct, or use OsmoPCU";

    private static final class Cell {
        final Map<Integer, Octets> systemInformation = new TreeMap<>();

        @Nullable
        CellConfig config;

        String whyDown = "no INFO.ind yet";
    }

    private final Map<Integer, Cell> cells = new TreeMap<>();
    /** The last message on each subject, by BTS and SI number, with 0 for INFO.ind. */
    private final Map<Integer, Octets> lastMessages = new TreeMap<>();

    private final @Nullable Pulse[] pulses = new Pulse[256];
    private final RadioThread thread;
    private final BtsEvents events;
    private final @Nullable Plmn override;

    Cells(RadioThread thread, BtsEvents events, @Nullable Plmn override) {
        this.thread = thread;
        this.events = events;
        this.override = override;
    }

    /** Takes an INFO.ind of full size, and returns the counter of its fault, if it has one. */
    @Nullable
    PcuifCounter inform(int bts, Octets message) {
        InfoIndication info = new InfoIndication(message.toArray());
        lastMessages.put(bts << 8, message);
        if (info.wantsDirectPhy()) {
            down(bts, DIRECT_PHY);
            return PcuifCounter.UNSUPPORTED;
        }
        if (!info.isActive()) {
            down(bts, "the BTS is not active; check its link to the BSC and the BSC's gprs settings");
            return null;
        }
        CellConfig config;
        try {
            config = info.config(override);
        } catch (IllegalArgumentException e) {
            down(bts, "its INFO.ind has " + e.getMessage());
            return PcuifCounter.MALFORMED;
        }
        up(config);
        return null;
    }

    private void up(CellConfig config) {
        Cell cell = cell(config.bts());
        boolean wasDown = cell.config == null;
        if (cell.config == null
                || (cell.config.pdchs().isEmpty() && !config.pdchs().isEmpty())) {
            pulses[config.bts()] = new Pulse(config.bts(), thread.nowNanos());
        }
        cell.config = config;
        cell.whyDown = "";
        events.cellUp(config);
        if (wasDown) {
            // The BTS does not repeat what it sent while it was inactive.
            cell.systemInformation.forEach(
                    (number, message) -> events.systemInformation(config.bts(), number, message));
        }
    }

    private void down(int bts, String reason) {
        Cell cell = cell(bts);
        // A connection without any other cell is ended, which has its own line.
        if (!reason.equals(cell.whyDown) && !(reason.equals(DIRECT_PHY) && cells.size() == 1)) {
            LOG.warn("BTS {} is out of service: {}", bts, reason);
        }
        cell.whyDown = reason;
        if (cell.config != null) {
            cell.config = null;
            events.cellDown(bts, reason);
        }
    }

    /** Takes a System Information message, or null for its withdrawal, with the DATA.ind that brought it. */
    void broadcast(int bts, int number, @Nullable Octets message, Octets indication) {
        Cell cell = cell(bts);
        lastMessages.put(bts << 8 | number, indication);
        cell.systemInformation.compute(number, (key, old) -> message);
        if (cell.config != null) {
            events.systemInformation(bts, number, message);
        }
    }

    void loseAll(String reason) {
        Map<Integer, Cell> lost = new TreeMap<>(cells);
        cells.clear();
        lastMessages.clear();
        lost.forEach((bts, cell) -> {
            if (cell.config != null) {
                events.cellDown(bts, reason);
            }
        });
    }

    boolean allWantDirectPhy() {
        return !cells.isEmpty() && cells.values().stream().allMatch(cell -> cell.whyDown.equals(DIRECT_PHY));
    }

    int pdchCount() {
        return cells.values().stream()
                .mapToInt(cell -> cell.config == null ? 0 : cell.config.pdchs().size())
                .sum();
    }

    /** The messages that bring a successor to the same state. */
    List<Octets> replay() {
        return List.copyOf(lastMessages.values());
    }

    /** Null for a cell that has not been announced. It allocates nothing. */
    @Nullable
    Pulse pulse(int bts) {
        return pulses[bts];
    }

    /** One for each cell. */
    List<Finding> findings(int version) {
        List<Finding> findings = new ArrayList<>();
        for (Map.Entry<Integer, Cell> entry : cells.entrySet()) {
            findings.add(finding(entry.getKey(), entry.getValue(), version));
        }
        return findings;
    }

    private Finding finding(int bts, Cell cell, int version) {
        CellConfig config = cell.config;
        if (config == null) {
            boolean direct = cell.whyDown.equals(DIRECT_PHY);
            return new Finding(
                    bts,
                    Finding.Part.BTS,
                    Finding.Severity.DOWN,
                    cell.whyDown,
                    direct
                            ? Outage.DIRECT_PHY.cause
                            : "The BTS has no BSC or no transceiver, or the BSC has not set up GPRS for it",
                    direct
                            ? Outage.DIRECT_PHY.fix
                            : "Start osmo-bsc and osmo-trx. In osmo-bts.cfg check 'oml remote-ip' and 'ipa unit-id'; in osmo-bsc.cfg: gprs mode egprs");
        }
        Finding fault = Objects.requireNonNull(pulses[bts]).fault(config.pdchs().size(), thread.nowNanos());
        return fault != null
                ? fault
                : Finding.ok(
                        bts,
                        Finding.Part.BTS,
                        "cell " + config.identity() + ", " + config.pdchs().size() + " PDCH, PCUIF version " + version);
    }

    private Cell cell(int bts) {
        return cells.computeIfAbsent(bts, number -> new Cell());
    }
}
