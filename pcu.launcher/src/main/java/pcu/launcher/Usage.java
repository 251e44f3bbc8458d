package pcu.launcher;

/** The text of {@code --help}. */
final class Usage {
    static final String TEXT = """
            Usage: pcu [OPTION]...                       run the Packet Control Unit
                   pcu shell [--state-dir DIR] [COMMAND] open Gogo on a running PCU, or run one command
                   pcu doctor [--state-dir DIR] [--json] say why a cell is down or slow
                   pcu prepare                           make this installation start faster
                   pcu demo [--help]                     watch simulated phones use a real PCU
                   pcu bench [--help]                    measure goodput, delay and cost

              -c, --config-file FILE   the configuration (default: osmo-pcu.cfg in the working folder)
                  --check-config       report every error in the configuration and exit
                  --state-dir DIR      the folder for all that this instance writes
                                       (default: $XDG_STATE_HOME/modular-pcu, or ~/.local/state/modular-pcu)
                  --console            give Gogo in the foreground; leaving it stops the PCU
              -D, --daemonize          go to the background once the PCU serves
              -m, --mcc MCC            use this MCC instead of the BTS's; needs --mnc
              -n, --mnc MNC            use this MNC instead of the BTS's; needs --mcc
              -r, --realtime PRIORITY  run the radio thread under SCHED_RR, 1 to 99
              -i, --gsmtap-ip HOST     send GSMTAP there, whatever the file says
              -e, --exit               accepted, without effect
                  --vty-ref-xml        print the VTY reference as XML and exit
                  --vty-ref-mode MODE  which reference: default, expert, hidden or markdown
              -V, --version            print the version and exit
              -h, --help               print this text and exit
            """;

    private Usage() {}
}
