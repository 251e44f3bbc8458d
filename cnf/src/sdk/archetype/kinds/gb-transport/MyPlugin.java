import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Plugin;
import pcu.api.gb.GbEvents;
import pcu.api.gb.GbLink;
import pcu.api.gb.GbTransport;

/** Reaches the SGSN through the shipped transport. Wrap its events or its link to see or change what passes. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements GbTransport {
    private static final Logger LOG = LoggerFactory.getLogger(MyPlugin.class);

    private final GbTransport shipped;

    @Activate
    public MyPlugin(@Reference(target = "(" + Plugin.NAME + "=udp)") GbTransport shipped) {
        this.shipped = shipped;
    }

    @Override
    public GbLink open(GbEvents events) {
        LOG.info("Opening the way to the SGSN");
        return shipped.open(events);
    }
}
