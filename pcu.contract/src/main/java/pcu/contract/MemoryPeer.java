package pcu.contract;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The far end of a transport, in memory. Events wait until the test lets time pass. */
final class MemoryPeer<E> {
    private final Queue<Consumer<E>> waiting = new ArrayDeque<>();
    private @Nullable E events;

    /** Null disconnects. */
    void connect(@Nullable E listener) {
        events = listener;
        waiting.clear();
    }

    void send(Consumer<E> event) {
        waiting.add(event);
    }

    void deliver() {
        while (events != null && !waiting.isEmpty()) {
            waiting.remove().accept(events);
        }
    }
}
