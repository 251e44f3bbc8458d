import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Plugin;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.BtsLink;
import pcu.api.bts.BtsTransport;

/** Reaches the BTS through the shipped transport. Wrap its events or its link to see or change what passes. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements BtsTransport {
    private static final Logger LOG = LoggerFactory.getLogger(MyPlugin.class);

    private final BtsTransport shipped;

    @Activate
    public MyPlugin(@Reference(target = "(" + Plugin.NAME + "=pcuif)") BtsTransport shipped) {
        this.shipped = shipped;
    }

    @Override
    public BtsLink open(BtsEvents events) {
        LOG.info("Opening the way to the BTS");
        return shipped.open(events);
    }
}
