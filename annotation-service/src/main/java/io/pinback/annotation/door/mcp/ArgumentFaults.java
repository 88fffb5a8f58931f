package io.pinback.annotation.door.mcp;

import io.pinback.annotation.platform.error.Refusal;
import io.quarkiverse.mcp.server.ToolOutputGuardrail;
import io.quarkiverse.mcp.server.ToolResponse;
import jakarta.inject.Singleton;

/**
 * The MCP extension refuses a missing or mistyped argument itself, in bare text, before a tool is called. This gives
 * that refusal the shape of every other.
 */
@Singleton
public class ArgumentFaults implements ToolOutputGuardrail {
    private final ToolArguments arguments;

    ArgumentFaults(ToolArguments arguments) {
        this.arguments = arguments;
    }

    @Override
    public void apply(ToolOutputContext call) {
        ToolResponse response = call.getResponse();
        if (response.isError() && response.structuredContent() == null) {
            String fault = response.firstContent().asText().text();
            call.setResponse(ToolCall.refuse(refusalFor(fault)));
        }
    }

    /** A required argument is often missing because it was misspelt, so an unknown one is named first. */
    private Refusal refusalFor(String fault) {
        try {
            arguments.refuseUnknown();
            return Refusal.invalid(fault + ". Check the tool's input schema, and call again.");
        } catch (Refusal unknown) {
            return unknown;
        }
    }
}
