package pcu.shell.command;

import java.util.List;
import pcu.faces.Services;
import pcu.faces.Trials;

/** Runs a trial for as long as its user stays. */
record TrialCommand(Services services) {
    private static final String JSON = "--json";

    ShellCommand command() {
        return new ShellCommand(
                "trial",
                "KIND NAME [TIME] [--json]",
                "Compare a plug-in with the present one on live traffic, for 4m by default.",
                this::complete,
                this::run);
    }

    private List<String> complete(List<String> arguments) {
        return switch (arguments.size()) {
            case 0 -> Trials.KINDS;
            case 1 -> services.use(Trials.class, trials -> trials.names(arguments.get(0)));
            default -> List.of(JSON);
        };
    }

    private void run(Call call) {
        List<String> operands = call.operands(2, 3, JSON);
        String time = operands.size() > 2 ? operands.get(2) : "4m";
        services.use(Trials.class, trials -> {
            trials.run(operands.get(0), operands.get(1), time, call.has(JSON), call::print);
            return trials;
        });
    }
}
