package com.acme.helpdesk.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.acme.helpdesk.tickets.TicketOpened;
import dev.jsx4j.slack.Slack;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;

@Component
class SlackNotifier {
    private static final Logger LOG = LoggerFactory.getLogger(SlackNotifier.class);

    private final RestClient http;
    private final String webhookUrl;

    SlackNotifier(RestClient.Builder http, @Value("${slack.webhook.url:}") String webhookUrl) {
        this.http = http.build();
        this.webhookUrl = webhookUrl;
    }

    @EventListener
    void announce(TicketOpened event) {
        String json = Slack.json(new TicketAlert(event.ticket()));
        if (webhookUrl.isEmpty()) {
            LOG.info("No webhook is set for {}", json);
            return;
        }
        try {
            http.post()
                    .uri(webhookUrl)
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(json.getBytes(UTF_8))
                    .retrieve()
                    .toBodilessEntity();
        } catch (RestClientException e) {
            // The ticket stands. The exception's message would give the webhook's secret address away.
            LOG.warn("Slack was not told of ticket {}: {}", event.ticket().id(), e.getClass());
        }
    }
}
