package pcu.vty.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pcu.faces.Spelling;
import pcu.vty.syntax.Choice;
import pcu.vty.syntax.Fit;
import pcu.vty.syntax.Token;
import pcu.vty.syntax.Words;

/** Says why a line fits no command, and what would. */
final class Diagnosis {
    private static final int MOST_FORMS = 3;

    private Diagnosis() {}

    static Refusal misfit(List<Entry> candidates, int index, String word) {
        List<Choice> expected = choices(candidates, index);
        Optional<String> meant = Choice.isNumber(word)
                ? Optional.empty()
                : Spelling.nearest(
                        word,
                        expected.stream()
                                .filter(Choice::isKeyword)
                                .map(Choice::text)
                                .toList());
        String quoted = Words.quote(word);
        if (meant.isPresent()) {
            List<Entry> forms =
                    having(candidates, index, choice -> choice.text().equals(meant.get()));
            String cause = (index == 0 ? "unknown command " : "unknown word ") + quoted;
            return new Refusal(
                    Refusal.Kind.MISSPELT, index, cause + " (did you mean '" + meant.get() + "'?)" + forms(forms));
        }
        if (index == 0) {
            return new Refusal(Refusal.Kind.UNKNOWN, 0, "unknown command " + quoted);
        }
        if (expected.isEmpty()) {
            return new Refusal(Refusal.Kind.BAD_ARGUMENT, index, quoted + " is one word too many" + forms(candidates));
        }
        List<Entry> ranged = having(candidates, index, choice -> choice.kind() == Choice.Kind.RANGE);
        if (Choice.isNumber(word) && !ranged.isEmpty()) {
            String ranges = choices(ranged, index).stream()
                    .filter(choice -> choice.kind() == Choice.Kind.RANGE)
                    .map(Choice::text)
                    .collect(Collectors.joining(" or "));
            return new Refusal(Refusal.Kind.BAD_ARGUMENT, index, quoted + " is out of range " + ranges + forms(ranged));
        }
        String cause = "expected " + describe(expected) + ", not " + quoted;
        return new Refusal(Refusal.Kind.BAD_ARGUMENT, index, cause + forms(candidates));
    }

    static Refusal incomplete(List<Entry> candidates, int index) {
        String cause = "incomplete command: expected " + describe(choices(candidates, index));
        return new Refusal(Refusal.Kind.INCOMPLETE, index, cause + forms(candidates));
    }

    static void requireOneMeaning(List<Entry> candidates, int index, String word) throws Refusal {
        List<Choice> meanings = choices(candidates, index).stream()
                .filter(choice -> choice.fit(word) == Fit.PREFIX)
                .toList();
        if (meanings.size() > 1) {
            throw new Refusal(Refusal.Kind.AMBIGUOUS, index, Words.quote(word) + " could be " + describe(meanings));
        }
    }

    private static List<Choice> choices(List<Entry> entries, int index) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Token token = entry.syntax().at(index);
            if (token != null) {
                token.choices().forEach(choice -> choices.putIfAbsent(choice.text(), choice));
            }
        }
        return List.copyOf(choices.values());
    }

    private static List<Entry> having(List<Entry> entries, int index, Predicate<Choice> wanted) {
        return entries.stream()
                .filter(entry -> choices(List.of(entry), index).stream().anyMatch(wanted))
                .toList();
    }

    private static String describe(List<Choice> choices) {
        List<String> names = choices.stream().map(Choice::describe).toList();
        int last = names.size() - 1;
        return last < 1 ? String.join("", names) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    private static String forms(List<Entry> entries) {
        boolean anyListed = entries.stream().anyMatch(entry -> !entry.hidden());
        List<String> forms = entries.stream()
                .filter(entry -> !(anyListed && entry.hidden()))
                .map(entry -> entry.syntax().text())
                .distinct()
                .toList();
        return forms.size() > MOST_FORMS ? "" : "; valid form: " + String.join(", or ", forms);
    }
}
