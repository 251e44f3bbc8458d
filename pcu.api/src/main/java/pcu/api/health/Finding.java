package pcu.api.health;

/**
 * What one check found. The worst finding of a cell is its verdict.
 *
 * @param bts the cell's number, or {@link #ALL_CELLS}
 * @param saw the observation, which may hold figures that change
 * @param cause the likely cause, in words that stay the same for as long as it lasts
 * @param fix what to change, and in which program
 */
public record Finding(int bts, Part part, Severity severity, String saw, String cause, String fix) {
    public static final int ALL_CELLS = -1;

    /** The links of the chain. Of two findings that are equally bad, the earlier link's is the cause. */
    public enum Part {
        PLUGINS,
        SOCKET,
        BTS,
        PDCH,
        SYSTEM_INFORMATION,
        GB,
        UPLINK
    }

    /** From good to bad. */
    public enum Severity {
        OK,
        /** The cell serves, but could be faster. */
        ADVICE,
        DEGRADED,
        DOWN
    }

    public static Finding ok(int bts, Part part, String saw) {
        return new Finding(bts, part, Severity.OK, saw, "", "");
    }
}
