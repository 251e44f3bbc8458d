import java.util.List;
import org.osgi.service.component.annotations.Component;
import pcu.api.Direction;
import pcu.api.Plugin;
import pcu.api.policy.Contender;
import pcu.api.policy.SchedulingPolicy;

/** The longest wait wins, weighted by the precedence that the SGSN gives. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements SchedulingPolicy {
    @Override
    public int choose(Direction direction, List<? extends Contender> phones) {
        int winner = 0;
        for (int i = 1; i < phones.size(); i++) {
            if (claim(phones.get(i)) > claim(phones.get(winner))) {
                winner = i;
            }
        }
        return winner;
    }

    private static int claim(Contender phone) {
        return phone.blocksWaited() * (4 - phone.precedence());
    }
}
