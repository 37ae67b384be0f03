package dev.jsx4j.benchmarks.slack;

import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.slack.Slack;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A message of 20 blocks, to a JSON string. */
@State(Scope.Thread)
public class SlackMessage {
    private final Rotation<Review> reviews = new Rotation<>(64, Review::random);
    private final SdkMessage sdk = new SdkMessage();

    @Benchmark
    public String jsx4j() {
        return Slack.json(new ReviewMessage(reviews.next()));
    }

    @Benchmark
    public String slackSdk() {
        return sdk.render(reviews.next());
    }
}
