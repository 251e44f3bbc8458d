package pcu.sim.traffic;

import pcu.sim.stack.Ipv4Address;

/** TCP on a phone that is online, and the server that it talks to. Every method is for the loop's thread. */
public interface Host {
    /** Both ends of a connection. */
    record Connection(Socket client, Socket server) {
        public void close() {
            client.close();
            server.close();
        }
    }

    /** The address that answers the phone's pings. */
    Ipv4Address server();

    /** Starts the handshake from the phone. */
    Connection connect();
}
