package pcu.metrics;

import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;
import pcu.api.runtime.Timer;

/** Does sliced work for which no thread waits, one slice in each turn of the radio thread. Radio thread only. */
final class Background {
    private final Timer timer;
    private Slices work = Slices.NONE;
    private Runnable done = () -> {};

    Background(RadioThread radio) {
        timer = radio.newTimer(this::step);
    }

    boolean isBusy() {
        return timer.isRunning();
    }

    void start(Slices newWork, Runnable whenDone) {
        work = newWork;
        done = whenDone;
        step();
    }

    void stop() {
        timer.stop();
        work = Slices.NONE;
        done = () -> {};
    }

    private void step() {
        if (work.next()) {
            // Without any delay it would run again before the sockets are served.
            timer.startNanos(1);
        } else {
            Runnable finished = done;
            stop();
            finished.run();
        }
    }
}
