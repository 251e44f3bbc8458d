package pcu.gb.ns;

import pcu.api.health.Finding;

/** What is wrong on Gb, in the terms of a {@link Finding}. */
public record Trouble(String saw, String cause, String fix) {
    private static final String ADDRESSES =
            "In osmo-bsc.cfg, 'gprs nsvc 0 remote ip' and 'remote udp port' must be what 'listen' is in osmo-sgsn.cfg";

    static final Trouble WAITING = unanswered("waiting for the SGSN to answer");

    static Trouble unanswered(String saw) {
        return new Trouble(
                saw,
                "The SGSN does not run, or packets do not reach it",
                "Start the SGSN and check the firewall. " + ADDRESSES);
    }

    static Trouble refused(Nsvc nsvc, Dialect dialect, int cause) {
        boolean classic = dialect == Dialect.CLASSIC;
        return new Trouble(
                nsvc + " refuses " + (classic ? "NS-RESET" : "SNS-SIZE") + " with NS-STATUS, cause " + cause,
                "The SGSN runs, but does not accept gb-dialect " + dialect + " from this PCU",
                "In osmo-sgsn.cfg, under 'ns' and 'bind udp': "
                        + (classic ? "accept-ipaccess" : "accept-dynamic-ip-sns"));
    }

    static Trouble unbound(String saw) {
        return new Trouble(
                saw,
                "Another program has the local Gb port",
                "Stop it, or in osmo-bsc.cfg change: gprs nsvc 0 local udp port");
    }

    static Trouble ofNsvc(String saw) {
        return new Trouble(
                saw,
                "An NS-VC is blocked or lost, or the two sides describe it differently",
                "See 'show ns' on both VTYs. In osmo-bsc.cfg check 'gprs nsei' and 'gprs nsvc'");
    }

    /** The SGSN has not taken the cell's BVC into service. */
    public static Trouble ofBvc(String saw) {
        return new Trouble(
                saw,
                "The SGSN has not accepted this cell",
                "See the SGSN's log. In osmo-bsc.cfg check: gprs cell bvci");
    }

    public Finding finding(int bts, Finding.Severity severity) {
        return new Finding(bts, Finding.Part.GB, severity, saw, cause, fix);
    }
}
