package pcu.pcuif;

import pcu.api.health.Finding;

/** Why no BTS is heard on the socket. */
enum Outage {
    ABSENT(
            "The BTS does not run, or has its socket elsewhere",
            "Check that it runs, that pcu-socket is the same in both, and that PrivateTmp in its unit does not hide it"),
    DIRECT_PHY("Blocks must pass through the PCU socket", "Start osmo-bts without --pcu-direct"),
    FORBIDDEN(
            "The socket belongs to the BTS's user, and does not admit the PCU's",
            "In the BTS's unit set Group=osmocom and UMask=0002, restart it, and put the PCU's user into that group"),
    TAKEN("Another PCU holds the BTS's socket", "Stop the other PCU, as with 'systemctl disable --now osmo-pcu'"),
    MUTE(
            "Another PCU holds the BTS's socket, or the BTS hangs",
            "Stop the other PCU, as with 'systemctl disable --now osmo-pcu', or else restart the BTS");

    final String cause;
    final String fix;

    Outage(String cause, String fix) {
        this.cause = cause;
        this.fix = fix;
    }

    /** By the C library's words for what connect() said. A listener's queue is full when it has stopped accepting. */
    static Outage ofRefusal(String error) {
        if (error.contains("Permission denied")) {
            return FORBIDDEN;
        }
        return error.contains("temporarily unavailable") ? MUTE : ABSENT;
    }

    Finding finding(String saw) {
        return new Finding(Finding.ALL_CELLS, Finding.Part.SOCKET, Finding.Severity.DOWN, saw, cause, fix);
    }
}
