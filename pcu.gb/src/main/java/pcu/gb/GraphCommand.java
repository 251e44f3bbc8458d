package pcu.gb;

import java.util.List;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.gb.timing.StateGraph;

/** {@code show fsm-state-graph}, for the machines of Gb under libosmocore's names. */
record GraphCommand(List<StateGraph<?>> graphs) {
    Command command() {
        return new Command(
                Node.VIEW,
                "show fsm-state-graph NAME",
                "Show the states and steps of " + String.join(", ", names()) + " for Graphviz.",
                false,
                this::names,
                this::show);
    }

    private List<String> names() {
        return graphs.stream().map(StateGraph::name).toList();
    }

    private void show(Invocation call) {
        graphs.stream()
                .filter(graph -> graph.name().equals(call.word(0)))
                .findFirst()
                .orElseThrow(() -> new CommandException(
                        "FSM with name '" + call.word(0) + "' doesn't exist! There are " + String.join(", ", names())))
                .dot()
                .forEach(call::print);
    }
}
