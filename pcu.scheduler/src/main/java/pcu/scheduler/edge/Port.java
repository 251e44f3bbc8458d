package pcu.scheduler.edge;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.plugins.PluginSlot;

/** Keeps the active transport of one kind open, and survives its faults. */
abstract class Port<T, L> {
    private final PluginSlot<T> slot;
    private final Faults faults;
    private final Timer replacement;
    private @Nullable Throwable pendingFault;

    private @Nullable L link;

    Port(RadioThread radio, PluginSlot<T> slot, Faults faults) {
        this.slot = slot;
        this.faults = faults;
        this.replacement = radio.newTimer(this::replace);
    }

    final @Nullable L link() {
        return link;
    }

    abstract L open(T transport);

    abstract void close(L oldLink);

    /** Closes the old transport and opens the active one. */
    void reopen() {
        L old = link;
        link = null;
        pendingFault = null;
        if (old != null) {
            try {
                close(old);
            } catch (RuntimeException | LinkageError fault) {
                faults.survive("closing a transport", fault);
            }
        }
        // Setting one aside comes back here, so its fallback may be open already.
        link = slot.call(
                this,
                (transport, port) ->
                        port.link != null ? port.link : requireNonNull(port.open(transport), "open() returned null"));
    }

    /** Calls the open transport. Without one, or if it throws, the answer is false. */
    final boolean ask(Predicate<L> question) {
        try {
            return link != null && question.test(link);
        } catch (RuntimeException | LinkageError fault) {
            failed(fault);
            return false;
        }
    }

    final void use(Consumer<L> action) {
        ask(open -> {
            action.accept(open);
            return true;
        });
    }

    /** The transport may be further up the stack, so it is replaced in a turn of its own. */
    final void failed(Throwable fault) {
        pendingFault = fault;
        replacement.startNanos(0);
    }

    private void replace() {
        Throwable fault = pendingFault;
        pendingFault = null;
        if (fault != null && !slot.replaceAfter(fault)) {
            faults.survive("the only transport of its kind", fault);
        }
    }
}
