package pcu.vty.telnet;

import java.util.List;
import java.util.function.BiConsumer;
import pcu.vty.table.Call;
import pcu.vty.table.Entry;
import pcu.vty.table.Mode;
import pcu.vty.table.Place;

/** The commands that concern the connection on which they are typed. */
final class SessionCommands {
    private static final List<String> HELP = List.of(
            "?    lists what can follow, or what the word that you have begun can become",
            "Tab  completes a word; any word can be cut short as long as it stays unique",
            "Up and Down recall lines. `list` shows the commands of this node, `exit` leaves it.");

    private SessionCommands() {}

    static List<Entry> all() {
        String neverPauses = "Accepted for scripts; output never pauses";
        return List.of(
                Entry.local(Mode.EVERYWHERE, "help", "Explain the help keys", call -> HELP.forEach(call::print)),
                of(Mode.EVERYWHERE, "list [with-flags]", "List the commands of this node", SessionCommands::list),
                of(
                        Mode.EVERYWHERE,
                        "exit",
                        "Leave this node, or close the connection",
                        (session, call) -> session.exit()),
                of(Mode.EVERYWHERE, "quit", "The same as `exit`", (session, call) -> session.exit())
                        .hidden(true),
                of(Mode.EVERYWHERE, "show history", "Show the lines typed on this connection", (session, call) -> {
                    session.editor.history().forEach(line -> call.print("  " + line));
                }),
                of(
                        Mode.VIEW,
                        "enable [expert-mode]",
                        "Enter enable mode; an expert is shown hidden commands too",
                        (session, call) -> session.enable(call.count() > 0)),
                Entry.local(Mode.VIEW, "echo .MESSAGE", "Print the text", call -> call.print(call.word(0)))
                        .hidden(true),
                Entry.local(Mode.VIEW, "terminal length <0-512>", neverPauses, call -> {}),
                Entry.local(Mode.VIEW, "terminal no length", neverPauses, call -> {}),
                move(Mode.ENABLE, "disable", "Leave enable mode", Place.VIEW),
                move(Mode.ENABLE, "configure [terminal]", "Change the configuration", Place.CONFIG),
                move(Mode.CONFIGURING, "end", "Return to enable mode", Place.ENABLE));
    }

    static Entry of(Mode mode, String syntax, String help, BiConsumer<Session, Call> action) {
        return Entry.local(mode, syntax, help, call -> action.accept((Session) call.caller(), call));
    }

    private static Entry move(Mode mode, String syntax, String help, Place next) {
        return of(mode, syntax, help, (session, call) -> session.goTo(next));
    }

    private static void list(Session session, Call call) {
        session.grammar().entries().stream()
                .filter(entry -> !entry.hidden())
                .map(entry -> "  " + entry.syntax().text())
                .distinct()
                .forEach(call::print);
    }
}
