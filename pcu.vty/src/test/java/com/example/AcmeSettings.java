package com.example;

import java.util.List;
import java.util.concurrent.TimeUnit;
import pcu.api.command.CommandProvider;
import pcu.api.command.Node;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;

/** A vendor's settings that do not start with {@code plugin NAME}. */
public final class AcmeSettings implements CommandProvider {
    private final Setting<Integer> depth = new Setting<Integer>(
                    Node.PCU, 1, "1", value -> List.of("acme depth " + value))
            .form("acme depth <1-9>", "Set the depth.", (old, call) -> call.number(0));
    private final ProtocolTimer patience = ProtocolTimer.of("X77", "Patience", TimeUnit.SECONDS, 1);

    @Override
    public List<Setting<?>> settings() {
        return List.of(depth);
    }

    @Override
    public List<ProtocolTimer> timers() {
        return List.of(patience);
    }
}
