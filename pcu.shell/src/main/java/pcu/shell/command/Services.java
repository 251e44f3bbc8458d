package pcu.shell.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.runtime.RadioThread;
import pcu.faces.Rows;

/** Borrows services for the length of one command, so that the shell outlives every swap and holds on to nothing. */
record Services(BundleContext context) {
    <S, R> R use(Class<S> type, Function<S, R> action) {
        ServiceReference<S> reference = context.getServiceReference(type);
        S service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new CommandException("no " + type.getSimpleName() + " service runs; see 'lb' and 'scr:list'");
        }
        try {
            return action.apply(service);
        } finally {
            context.ungetService(reference);
        }
    }

    /** The listings of all providers, in the order in which those came. */
    List<Listing> listings() {
        List<Listing> listings = new ArrayList<>();
        for (ServiceReference<CommandProvider> reference : providers()) {
            CommandProvider provider = context.getService(reference);
            if (provider != null) {
                try {
                    listings.addAll(provider.listings());
                } catch (RuntimeException | LinkageError e) {
                    // One faulty bundle must not take away the shell that can remove it.
                    LoggerFactory.getLogger("pcu.pcu")
                            .error("{} cannot name its listings: {}", reference.getBundle(), e.toString());
                } finally {
                    context.ungetService(reference);
                }
            }
        }
        return listings;
    }

    private List<ServiceReference<CommandProvider>> providers() {
        try {
            return context.getServiceReferences(CommandProvider.class, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A snapshot of all listings of a name, taken between radio blocks. */
    Rows snapshot(String name) {
        return use(RadioThread.class, radio -> Rows.of(name, listings(), radio));
    }
}
