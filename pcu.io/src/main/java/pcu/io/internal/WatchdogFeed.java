package pcu.io.internal;

import java.time.Duration;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.io.Systemd;

/** Feeds systemd's watchdog from the radio thread, so that a thread which hangs gets the PCU restarted. */
@Component(service = {})
public final class WatchdogFeed {
    private final Systemd systemd = new Systemd(System.getenv());
    private final Optional<Duration> interval = systemd.feedingInterval();
    private final RadioThread radio;
    private final Timer timer;

    @Activate
    public WatchdogFeed(@Reference RadioThread radio) {
        this.radio = radio;
        timer = radio.newTimer(this::feed);
        radio.runAndWait(this::feed);
    }

    private void feed() {
        if (interval.isPresent()) {
            systemd.feedWatchdog();
            timer.startNanos(interval.get().toNanos());
        }
    }

    @Deactivate
    public void deactivate() {
        radio.runAndWait(() -> {
            timer.stop();
            systemd.close();
        });
    }
}
