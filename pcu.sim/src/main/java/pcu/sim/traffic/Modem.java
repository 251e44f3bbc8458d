package pcu.sim.traffic;

import pcu.sim.phone.Phone;
import pcu.sim.stack.PhoneStack;

/** A phone's way out for IP packets. Its buffer is bounded, or an upload would fill it without end. */
public final class Modem {
    private static final int BUFFER_OCTETS = 24_000;

    private final Phone radio;
    private final PhoneStack stack;

    public Modem(Phone radio, PhoneStack stack) {
        this.radio = radio;
        this.stack = stack;
    }

    /** Drops the packet if the buffer has no room for it. */
    public void send(byte[] packet) {
        if (radio.backlogOctets() + packet.length <= BUFFER_OCTETS) {
            stack.sendPacket(packet);
        }
    }
}
