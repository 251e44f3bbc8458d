package pcu.sim.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import pcu.api.Direction;
import pcu.sim.air.Channel;
import pcu.sim.air.LossyChannel;
import pcu.sim.scenario.Users.User;
import pcu.sim.traffic.Host.Connection;
import pcu.sim.traffic.Pinger;
import pcu.sim.traffic.Socket;

/** Scripts in which TCP fills the channel while each phone also pings. The time counts from the first SYN. */
final class Bulk {
    static final Duration WINDOW = Duration.ofSeconds(60);

    /** More than the longest run can carry. */
    private static final int ENDLESS = 1 << 30;

    private static final int REQUEST_OCTETS = 100;

    /** The rate of each receiver, and the median ping. */
    private record Result(List<Double> rates, Measurement ping) {
        Measurement sum() {
            return served(rates.stream().mapToDouble(rate -> rate).sum());
        }

        Measurement least() {
            return served(rates.stream().mapToDouble(rate -> rate).min().orElseThrow());
        }

        private Measurement served(double value) {
            return new Measurement(
                    value, (int) rates.stream().filter(rate -> rate > 0).count(), rates.size());
        }
    }

    private Bulk() {}

    static List<Measurement> download(Users users, int phones) {
        return downloads(users, users.online(phones, UnaryOperator.identity(), Channel.CLEAN));
    }

    static List<Measurement> gprsDownload(Users users) {
        return downloads(users, users.online(1, phone -> phone.egprs(false), Channel.CLEAN));
    }

    static List<Measurement> downloadWithLoss(Users users) {
        Channel channel = new LossyChannel(users.random.nextLong()).unitLoss(Direction.DOWNLINK, 0.1);
        return downloads(users, users.online(1, UnaryOperator.identity(), channel));
    }

    static List<Measurement> bothWays(Users users) {
        Result result = run(users, List.of(users.one()), List.of(Direction.DOWNLINK, Direction.UPLINK));
        return List.of(result.sum(), result.least(), result.ping);
    }

    private static List<Measurement> downloads(Users users, List<User> online) {
        Result result = run(users, online, List.of(Direction.DOWNLINK));
        return List.of(result.sum(), result.ping);
    }

    private static Result run(Users users, List<User> online, List<Direction> directions) {
        List<Connection> connections = new ArrayList<>();
        List<Socket> receivers = new ArrayList<>();
        long start = users.bed.get(() -> {
            for (User user : online) {
                for (Direction direction : directions) {
                    Connection connection = user.host().connect();
                    connections.add(connection);
                    receivers.add(begin(connection, direction));
                }
            }
            return users.bed.nowNanos();
        });
        List<Pinger> pingers =
                online.stream().map(user -> user.ping(Duration.ofSeconds(1))).toList();
        users.stage.runFor(WINDOW);
        List<Double> rates = users.bed.get(() -> {
            long nanos = users.bed.nowNanos() - start;
            List<Double> each = receivers.stream()
                    .map(socket -> socket.received() * 8e6 / nanos)
                    .toList();
            connections.forEach(Connection::close);
            return each;
        });
        return new Result(rates, Pings.conclude(users.bed, pingers, 50));
    }

    /** Returns the end that receives. */
    private static Socket begin(Connection connection, Direction direction) {
        if (direction == Direction.UPLINK) {
            connection.client().write(ENDLESS);
            return connection.server();
        }
        connection.server().await(REQUEST_OCTETS, () -> connection.server().write(ENDLESS));
        connection.client().write(REQUEST_OCTETS);
        return connection.client();
    }
}
