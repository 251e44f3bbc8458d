package pcu.launcher.doctor;

/** A row of the PCU's listing {@code findings}, or one like it that was found from outside. */
public record Note(String cell, String part, String severity, String saw, String cause, String fix) {
    static final String ALL_CELLS = "all";

    public static Note ok(String part, String saw) {
        return new Note(ALL_CELLS, part, "ok", saw, "", "");
    }

    public static Note down(String part, String saw, String cause, String fix) {
        return new Note(ALL_CELLS, part, "down", saw, cause, fix);
    }

    /** For a fault that does no harm to a PCU which runs already. */
    public Note asWarning() {
        return severity.equals("down") ? new Note(cell, part, "warning", saw, cause, fix) : this;
    }
}
