import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcu.api.CodingScheme;
import pcu.api.Plugin;
import pcu.api.link.Link;
import pcu.api.link.LinkAdaptation;
import pcu.api.link.LinkController;

/** Steps down when much is lost, and up after a while without loss. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements LinkAdaptation {
    private static final int UNITS_PER_STEP = 40;

    @Override
    public LinkController newController(Link link) {
        return new LinkController() {
            private int number = link.initial().number();
            private int units;
            private int lostUnits;

            @Override
            public CodingScheme scheme(int waitingOctets) {
                List<CodingScheme> allowed = link.allowed();
                int index = allowed.size() - 1;
                while (index > 0 && allowed.get(index).number() > number) {
                    index--;
                }
                return allowed.get(index);
            }

            @Override
            public void onDelivery(CodingScheme scheme, int received, int lost) {
                units += received + lost;
                lostUnits += lost;
                if (units >= UNITS_PER_STEP) {
                    int step = 4 * lostUnits > units ? -1 : lostUnits == 0 ? 1 : 0;
                    List<CodingScheme> allowed = link.allowed();
                    number = Math.max(1, Math.min(number + step, allowed.get(allowed.size() - 1).number()));
                    units = 0;
                    lostUnits = 0;
                }
            }
        };
    }
}
