package pcu.gb.ns;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.api.command.Listing;
import pcu.api.command.Node;
import pcu.gb.timing.StateGraph;

/** {@code nsvc} and {@code show ns}, with libosmocore's syntax and answers. */
public final class NsCommands {
    private final NetworkService service;

    public NsCommands(NetworkService service) {
        this.service = service;
    }

    public List<Command> all() {
        return List.of(
                show("show ns", "Show the NS entities and the UDP ports.", (view, call) -> {
                    service.entities.forEach(view::entity);
                    service.ports.values().forEach(view::port);
                }),
                show(
                        "show ns binds [stats]",
                        "Show the UDP ports with their NS-VCs.",
                        (view, call) -> service.ports.values().forEach(view::port)),
                show(
                        "show ns entities [stats]",
                        "Show the NS entities with their NS-VCs.",
                        (view, call) -> service.entities.forEach(view::entity)),
                show(
                        "show ns persistent",
                        "Show the NS entities of the configuration file: none, as all come from the BTS.",
                        (view, call) -> {}),
                show("show ns (nsei|nsvc) <0-65535> [stats]", "Show one NS entity or NS-VC.", this::showOne),
                Command.of(
                        Node.ENABLE,
                        "nsvc <0-65535> (block|unblock|reset)",
                        "Block, unblock or reset an NS-VC of the classic dialect.",
                        this::operate),
                Command.of(
                        Node.ENABLE,
                        "nsvc nsei <0-65535> force-unconfigured",
                        "Bring an NS entity up again from the start.",
                        call -> entity(call.number(0)).start()),
                Command.of(
                        Node.ENABLE,
                        "nse <0-65535> restart-sns",
                        "Go through the size and configuration procedures of IP-SNS again.",
                        this::restartSns));
    }

    public static List<StateGraph<?>> graphs() {
        return List.of(Nsvc.GRAPH, SnsSetup.GRAPH);
    }

    private void restartSns(Invocation call) {
        Nse entity = entity(call.number(0), "Could not find NSE for NSEI " + call.number(0));
        if (entity.spec.dialect() != Dialect.IP_SNS) {
            throw new CommandException("Given NSEI " + call.number(0) + " doesn't use IP-SNS");
        }
        entity.start();
    }

    public Listing listing() {
        return new Listing(
                "nsvcs",
                "The NS-VCs to the SGSN.",
                List.of("nsei", "nsvci", "local", "remote", "state", "packets_in", "packets_out", "alive_ms"),
                () -> service.entities.stream()
                        .flatMap(entity -> entity.nsvcs.stream().map(nsvc -> row(entity, nsvc)))
                        .toList());
    }

    private static List<Object> row(Nse entity, Nsvc nsvc) {
        return List.of(
                entity.spec.nsei(),
                nsvc.nsvci == Nsvc.NO_NSVCI ? "-" : (Object) nsvc.nsvci,
                Addresses.text(nsvc.port.address()),
                Addresses.text(nsvc.remote),
                nsvc.state().name().toLowerCase(Locale.ROOT),
                nsvc.counters.get(NsCounter.PACKETS_IN),
                nsvc.counters.get(NsCounter.PACKETS_OUT),
                nsvc.aliveDelayMillis());
    }

    private Command show(String syntax, String help, BiConsumer<NsView, Invocation> body) {
        return Command.of(Node.VIEW, syntax, help, call -> {
            boolean stats = call.count() > 0 && call.word(call.count() - 1).startsWith("s");
            body.accept(new NsView(service, call::print, stats), call);
        });
    }

    private void showOne(NsView view, Invocation call) {
        if (call.word(0).equals("nsei")) {
            view.entity(entity(call.number(1)));
        } else {
            view.nsvc(procedures(call.number(1), "No such NS Entity").nsvc);
        }
    }

    private void operate(Invocation call) {
        String nsvci = String.format(Locale.ROOT, "%05d", call.number(0));
        ClassicProcedures procedures = procedures(call.number(0), "Could not find NSVCI " + nsvci);
        String outcome = switch (call.word(1)) {
            case "block" -> procedures.block() ? "will be blocked" : "is already blocked";
            case "unblock" -> procedures.unblock() ? "will be unblocked" : "is already unblocked";
            default -> {
                procedures.reset();
                yield "has been resetted";
            }
        };
        call.print("The NS-VC " + nsvci + " " + outcome + ".");
    }

    private Nse entity(int nsei) {
        return entity(nsei, "No such NS Entity");
    }

    private Nse entity(int nsei, String complaint) {
        return service.entities.stream()
                .filter(entity -> entity.spec.nsei() == nsei)
                .findFirst()
                .orElseThrow(() -> new CommandException(complaint));
    }

    private ClassicProcedures procedures(int nsvci, String complaint) {
        return service.entities.stream()
                .flatMap(entity -> entity instanceof ClassicNse classic ? classic.procedures.stream() : Stream.empty())
                .filter(each -> each.nsvc.nsvci == nsvci)
                .findFirst()
                .orElseThrow(() -> new CommandException(complaint));
    }
}
