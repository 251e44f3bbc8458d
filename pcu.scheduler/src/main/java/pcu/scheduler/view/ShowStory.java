package pcu.scheduler.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.runtime.Slices;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.history.Chapter;
import pcu.scheduler.history.Narrator;
import pcu.scheduler.history.Story;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;

/** {@code show why}: what has happened to a phone, under all its names. */
public final class ShowStory {
    private static final Pattern TLLI = Pattern.compile("(?i)(?:0x)?([0-9a-f]{1,8})");

    /** Each is a time that the phone was known. */
    private static final int MOST_CHAPTERS = 8;

    private final Shared shared;
    private final Stations stations;
    private final CellStates states;

    public ShowStory(Shared shared, Stations stations, CellStates states) {
        this.shared = shared;
        this.stations = stations;
        this.states = states;
    }

    public List<Command> commands() {
        return List.of(Command.of(
                Node.VIEW, "show why PHONE", "Tell the recent story of the phone with this IMSI or TLLI", this::show));
    }

    private void show(Invocation call) {
        Set<Story> stories = new LinkedHashSet<>();
        Matcher hexadecimal = TLLI.matcher(call.word(0));
        if (Imsi.isValid(call.word(0))) {
            find(new Imsi(call.word(0)), stories);
        }
        if (hexadecimal.matches()) {
            find(new Tlli(Integer.parseUnsignedInt(hexadecimal.group(1), 16)), stories);
        } else if (!Imsi.isValid(call.word(0))) {
            throw new CommandException("'" + call.word(0) + "' is no IMSI, and no TLLI in hexadecimal");
        }
        if (stories.isEmpty()) {
            throw new CommandException(
                    "nothing is known of " + call.word(0) + " in the last 15 minutes: it has made no access that"
                            + " got through, or only under a TLLI. Try 'phones', and pcu doctor");
        }
        Story newest = List.copyOf(stories).get(stories.size() - 1);
        find(newest.imsi(), stories);
        find(newest.tlli(), stories);
        List<Chapter> chapters = copy(stories);
        BitSet down = new BitSet();
        for (Chapter chapter : chapters) {
            down.set(chapter.bts(), states.isDown(chapter.bts()));
        }
        call.finishLater(Slices.NONE, new Telling(chapters, down, shared.radio.nowNanos()));
    }

    private record Telling(List<Chapter> chapters, BitSet down, long nowNanos) implements Supplier<List<String>> {
        @Override
        public List<String> get() {
            return new Narrator(chapters, nowNanos).tell(down::get);
        }
    }

    private void find(@Nullable Object name, Set<Story> stories) {
        if (name != null) {
            stories.addAll(shared.chronicle.find(Story.class, name));
            for (Station station : stations.all()) {
                Phone phone =
                        name instanceof Imsi imsi ? station.directory.find(imsi) : station.directory.find((Tlli) name);
                if (phone != null) {
                    stories.add(phone.story);
                }
            }
        }
    }

    private List<Chapter> copy(Set<Story> stories) {
        List<Chapter> chapters = new ArrayList<>();
        for (Story story : stories) {
            if (story.isClosed()) {
                chapters.add(story.copy(null));
            }
        }
        chapters.subList(0, Math.max(0, chapters.size() - MOST_CHAPTERS)).clear();
        for (Story story : stories) {
            for (Station station : stations.all()) {
                Phone phone = station.directory.find(Objects.requireNonNull(story.tlli()));
                if (phone != null && phone.story.equals(story)) {
                    chapters.add(story.copy(phone.sighting(station.transfers.of(phone) != null)));
                }
            }
        }
        return chapters;
    }
}
