package pcu.scheduler.phone;

import java.util.Optional;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.RadioCapability;
import pcu.api.Subscriber;

/** What plug-ins may read of a phone. Nothing here asks a plug-in, so one may read it amid its own call. */
final class PhoneFacts implements Subscriber {
    private final int cell;
    private final Phone phone;

    PhoneFacts(int cell, Phone phone) {
        this.cell = cell;
        this.phone = phone;
    }

    @Override
    public int cell() {
        return cell;
    }

    @Override
    public Optional<Imsi> imsi() {
        return phone.identity.imsi();
    }

    @Override
    public RadioCapability capability() {
        return phone.radio.capability();
    }

    @Override
    public int precedence() {
        return phone.precedence();
    }

    @Override
    public long peakBitsPerSecond() {
        return phone.peakBitsPerSecond();
    }

    @Override
    public CodingScheme scheme(Direction direction) {
        return phone.radio
                .link(direction, phone.beliefs.isEgprs(phone.radio.prefersEgprs()))
                .initial();
    }

    @Override
    public int slots(Direction direction) {
        return phone.beliefs.usable(direction).size();
    }
}
