package pcu.faces;

import java.util.List;
import java.util.function.Consumer;

/** Compares plug-ins on live traffic. A face that knows only this stays up while the plug-in host is replaced. */
public interface Trials {
    /** A transport that takes turns would drop the links, and a resolver's answers are cached. */
    List<String> KINDS = List.of("allocator", "queue-discipline", "link-adaptation", "scheduling-policy");

    /** The plug-ins on offer for a kind. */
    List<String> names(String kind);

    /**
     * Blocks until the trial is over or the thread is interrupted, and prints its progress and result.
     *
     * @param time such as {@code 90s} or {@code 10m}
     */
    void run(String kind, String candidate, String time, boolean json, Consumer<List<String>> print);
}
