package pcu.web;

import com.sun.net.httpserver.HttpExchange;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandProvider;
import pcu.api.command.Setting;
import pcu.faces.HttpListener;
import pcu.faces.Services;

/** The setting {@code web}. While it is off, there is no socket and nothing is sampled. */
@Component(immediate = true)
public final class Web implements CommandProvider {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");
    private static final int PORT = 9241;

    private final Setting<Optional<HttpListener.Endpoint>> endpoint =
            HttpListener.setting("web", "the read-only web page", PORT);
    private final HttpListener listener = new HttpListener("The web page", "web", LOG, this::answer);
    private final ScheduledThreadPoolExecutor worker =
            new ScheduledThreadPoolExecutor(1, HttpListener.daemon("pcu-web"), new ThreadPoolExecutor.DiscardPolicy());
    private final Services services;
    private final Runnable wake = this::wake;
    private volatile @Nullable Site site;

    @Activate
    public Web(BundleContext context) {
        services = new Services(context);
        // A thread that the radio thread started would inherit its real-time priority.
        worker.prestartCoreThread();
        worker.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(endpoint);
    }

    @Override
    public void configured() {
        endpoint.onChange(() -> worker.execute(wake));
        worker.execute(wake);
    }

    @Deactivate
    public void deactivate() {
        worker.shutdown();
        listener.close();
    }

    private void wake() {
        if (site == null && endpoint.get().isPresent()) {
            everySecond(new Site(new LivePcu(services)));
        }
    }

    private void everySecond(Site current) {
        Optional<HttpListener.Endpoint> wanted = endpoint.get();
        site = wanted.isPresent() ? current : null;
        listener.follow(wanted);
        if (wanted.isPresent()) {
            var unused = worker.schedule(() -> everySecond(current), 1, TimeUnit.SECONDS);
            current.sample();
        }
    }

    private HttpListener.Reply answer(HttpExchange request) {
        Site current = site;
        return current == null ? HttpListener.Reply.refusal(503, "The web page is off") : current.answer(request);
    }
}
