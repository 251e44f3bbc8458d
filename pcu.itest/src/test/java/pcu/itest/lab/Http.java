package pcu.itest.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** Requests to a port of loopback, as they go over the wire. */
public record Http(int port) {
    public String get(String target) {
        return ask("GET " + target, "Host: localhost");
    }

    /** The whole answer with its head, or else the error. */
    public String ask(String methodAndTarget, String header) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write((methodAndTarget + " HTTP/1.0\r\n" + header + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            return e.toString();
        }
    }
}
