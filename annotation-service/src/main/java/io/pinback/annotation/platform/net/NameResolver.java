package io.pinback.annotation.platform.net;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletionStage;

/** Finds every address of a host name, without blocking. The stage fails if there is none. */
public interface NameResolver {
    CompletionStage<List<InetAddress>> resolve(String name);
}
