package pcu.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.runtime.RadioThread;

/** Borrows services for the length of one request, so that a face outlives every swap and holds on to nothing. */
public record Services(BundleContext context) {
    public <S, R> R use(Class<S> type, Function<S, R> action) {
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

    /** Visits the services of a type in the order in which they came. */
    public <S> void forEach(Class<S> type, Consumer<S> visit) {
        for (ServiceReference<S> reference : references(type)) {
            S service = context.getService(reference);
            if (service != null) {
                try {
                    visit.accept(service);
                } finally {
                    context.ungetService(reference);
                }
            }
        }
    }

    /** The listings of all providers. */
    public List<Listing> listings() {
        List<Listing> listings = new ArrayList<>();
        forEach(CommandProvider.class, provider -> {
            try {
                listings.addAll(provider.listings());
            } catch (RuntimeException | LinkageError e) {
                // One faulty bundle must not take away the shell that can remove it.
                LoggerFactory.getLogger("pcu.pcu")
                        .error(
                                "{} cannot name its listings: {}",
                                FrameworkUtil.getBundle(provider.getClass()),
                                e.toString());
            }
        });
        return listings;
    }

    private <S> List<ServiceReference<S>> references(Class<S> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A snapshot of all listings of a name, taken between radio blocks. */
    public Rows snapshot(String name) {
        return use(RadioThread.class, radio -> Rows.of(name, listings(), radio));
    }
}
