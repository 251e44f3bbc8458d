package pcu.vty.table;

import java.util.ArrayList;
import java.util.List;
import pcu.vty.syntax.Choice;
import pcu.vty.syntax.Token;

/** A command and the words that fit it, with keywords spelt as in its syntax. */
public record Match(Entry entry, List<String> words, List<String> arguments) {
    static Match of(Entry entry, List<String> typed) {
        List<String> words = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        List<Token> tokens = entry.syntax().tokens();
        for (int i = 0; i < Math.min(typed.size(), tokens.size()); i++) {
            Token token = tokens.get(i);
            String word = token.takesRest()
                    ? String.join(" ", typed.subList(i, typed.size()))
                    : spell(entry, token.bestFor(typed.get(i)), typed.get(i));
            words.add(word);
            if (token.isArgument()) {
                arguments.add(word);
            }
        }
        return new Match(entry, words, arguments);
    }

    private static String spell(Entry entry, Choice choice, String word) {
        if (choice.isKeyword()) {
            return choice.text();
        }
        List<String> names = choice.kind() == Choice.Kind.NAME ? entry.names() : List.of();
        if (!names.contains(word)) {
            for (String name : names) {
                if (name.equalsIgnoreCase(word)) {
                    return name;
                }
            }
        }
        return word;
    }

    public String line() {
        return String.join(" ", words);
    }

    /** The place of the next line. */
    public Place next(Place place) {
        return entry.role() == Entry.Role.OPENS_SECTION ? Place.under(line()) : place;
    }

    /** Runs the command on this thread, but for what it leaves for later. */
    Call run(Caller caller, Place place) {
        List<String> all = new ArrayList<>(arguments);
        if (entry.role() == Entry.Role.TAKES_HEADER) {
            all.add(0, place.header());
        }
        Call call = new Call(caller, all);
        entry.action().accept(call);
        return call;
    }
}
