package pcu.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcu.sim.air.Channel;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Host;
import pcu.sim.traffic.Pinger;

/** A stage whose phones attach as real ones do, and then reach the Internet. */
public final class Users {
    /** A phone that is online. */
    record User(Handset phone, Host host) {
        Pinger ping(Duration interval) {
            return phone.ping(host.server(), Pinger.USUAL_OCTETS, interval);
        }
    }

    static final Duration REST = Duration.ofSeconds(5);

    private static final int DITHER_MILLIS = 500;

    final Stage stage;
    final Testbed bed;
    final SplittableRandom random;

    private final Internet internet;

    public Users(Stage stage, Internet internet, long seed) {
        this.stage = stage;
        this.internet = internet;
        bed = stage.bed();
        random = new SplittableRandom(seed);
    }

    User one() {
        return online(1, UnaryOperator.identity(), Channel.CLEAN).get(0);
    }

    /** Attaches phones and lets them come to rest. */
    List<User> online(int count, UnaryOperator<PhoneSpec> kind, Channel channel) {
        List<Handset> phones =
                Stream.generate(() -> attach(kind, channel)).limit(count).toList();
        phones.forEach(Handset::awaitOnline);
        List<User> users = phones.stream()
                .map(phone -> new User(phone, internet.hostOf(phone)))
                .toList();
        rest();
        return users;
    }

    Handset attach(UnaryOperator<PhoneSpec> kind, Channel channel) {
        Handset phone = stage.addDetached(kind.apply(stage.nextPhone().seed(random.nextLong())), channel);
        phone.attach();
        return phone;
    }

    /** A rest is the point of what follows, so it is never scaled. It varies, so as to meet every phase of the CCCH. */
    void rest() {
        bed.runFor(REST.plusMillis(random.nextInt(DITHER_MILLIS)));
    }
}
