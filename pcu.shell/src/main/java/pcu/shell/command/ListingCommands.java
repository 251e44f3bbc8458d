package pcu.shell.command;

import java.util.Comparator;
import java.util.List;
import pcu.api.command.CommandException;
import pcu.api.command.Listing;
import pcu.faces.Rows;
import pcu.faces.Services;
import pcu.shell.view.PhoneTable;
import pcu.shell.view.SlotMap;

/** Shows listings as text or JSON. */
record ListingCommands(Services services) {
    private static final String JSON = "--json";
    private static final String WIDE = "--wide";
    private static final String TABLE = "--table";

    List<ShellCommand> commands() {
        return services.listings().stream()
                .sorted(Comparator.comparing(Listing::name))
                .map(listing -> switch (listing.name()) {
                    case "slots" -> slots();
                    case "phones" -> phones();
                    default -> table(listing.name(), listing.help());
                })
                .toList();
    }

    private ShellCommand table(String name, String help) {
        return new ShellCommand(name, "[--json]", help, arguments -> List.of(JSON), call -> {
            call.operands(0, 0, JSON);
            Rows rows = services.snapshot(name);
            call.print(call.has(JSON) ? rows.json() : rows.text());
        });
    }

    private ShellCommand phones() {
        return new ShellCommand(
                "phones",
                "[IMSI|TLLI] [--json|--wide]",
                "The known phones, or one.",
                arguments -> List.of(JSON, WIDE),
                call -> {
                    List<String> name = call.operands(0, 1, JSON, WIDE);
                    Rows rows = services.snapshot("phones");
                    if (!name.isEmpty()) {
                        rows = PhoneTable.named(rows, name.get(0));
                        if (rows.rows().isEmpty()) {
                            throw new CommandException("no phone is known as " + name.get(0)
                                    + " now; 'why' also knows those that have just gone");
                        }
                    }
                    call.print(call.has(JSON) ? rows.json() : (call.has(WIDE) ? rows : PhoneTable.narrow(rows)).text());
                });
    }

    private ShellCommand slots() {
        return new ShellCommand(
                "slots",
                "[--json|--table]",
                "A map of the timeslots and their TBFs.",
                arguments -> List.of(JSON, TABLE),
                call -> {
                    call.operands(0, 0, JSON, TABLE);
                    Rows rows = services.snapshot("slots");
                    call.print(call.has(JSON) ? rows.json() : call.has(TABLE) ? rows.text() : SlotMap.draw(rows));
                });
    }
}
