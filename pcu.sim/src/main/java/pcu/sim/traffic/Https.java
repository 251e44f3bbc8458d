package pcu.sim.traffic;

/** The flights of HTTP/1.1 over TLS 1.3 on one new connection, by their lengths. */
public final class Https {
    private static final int CLIENT_HELLO = 517;

    /** With a chain of two certificates. */
    private static final int SERVER_HELLO = 3000;

    private static final int FINISHED = 80;
    private static final int HEADERS = 200;

    private final Host.Connection connection;
    private boolean secured;

    public Https(Host host) {
        connection = host.connect();
    }

    /** Sends a request with a body of this length, and runs the task when the whole response has come. */
    public void exchange(int requestBody, int responseBody, Runnable task) {
        int request = HEADERS + requestBody;
        int response = HEADERS + responseBody;
        if (secured) {
            flights(request, response, task);
        } else {
            secured = true;
            flights(CLIENT_HELLO, SERVER_HELLO, () -> flights(FINISHED + request, response, task));
        }
    }

    /** The octets that have arrived, at both ends. */
    public long received() {
        return connection.client().received() + connection.server().received();
    }

    public void close() {
        connection.close();
    }

    private void flights(int up, int down, Runnable task) {
        connection.server().await(up, () -> connection.server().write(down));
        connection.client().await(down, task);
        connection.client().write(up);
    }
}
