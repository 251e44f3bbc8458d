package pcu.scheduler.config;

import java.util.List;
import java.util.stream.Stream;
import pcu.api.command.Setting;

/** All that an operator sets on the engine. */
public final class Settings {
    public final SchemeSettings schemes = new SchemeSettings();
    public final ThresholdSettings thresholds = new ThresholdSettings();
    public final QueueSettings queue = new QueueSettings();
    public final RadioSettings radio = new RadioSettings();
    public final Timers timers = new Timers();
    public final Setting<Layout> layout = Layout.newSetting();

    public List<Setting<?>> all() {
        return Stream.of(schemes.all(), thresholds.all(), queue.all(), radio.all(), List.<Setting<?>>of(layout))
                .flatMap(List::stream)
                .toList();
    }
}
