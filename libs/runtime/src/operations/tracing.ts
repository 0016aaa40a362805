import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
} from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  type SpanExporter,
} from '@opentelemetry/sdk-trace-base';
import type { Message } from '../bus/bus';
import type { Trace } from '../delivery/letter';

export interface MessageSpan {
  traceId: string;
  /** For the messages that this one causes. */
  trace: Trace;
  fail(cause: string): void;
  end(): void;
}

const propagator = new W3CTraceContextPropagator();

/** A span for each message. With no exporter the context is still carried from topic to topic. */
export class Tracing {
  private readonly provider: BasicTracerProvider;
  private readonly tracer: Tracer;

  constructor(service: string, exporter?: SpanExporter) {
    this.provider = new BasicTracerProvider({
      resource: resourceFromAttributes({ 'service.name': `clearfall-${service}` }),
      spanProcessors: exporter ? [new BatchSpanProcessor(exporter)] : [],
    });
    this.tracer = this.provider.getTracer('clearfall');
  }

  begin({ topic, key, headers }: Message): MessageSpan {
    const parent = propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
    const attributes = { 'messaging.destination.name': topic, 'clearfall.run': key };
    const options = { kind: SpanKind.CONSUMER, attributes };
    const span = this.tracer.startSpan(`process ${topic}`, options, parent);
    const carrier: Trace = {};
    propagator.inject(trace.setSpan(parent, span), carrier, defaultTextMapSetter);
    return {
      traceId: span.spanContext().traceId,
      trace: carrier,
      fail: (message) => span.setStatus({ code: SpanStatusCode.ERROR, message }),
      end: () => span.end(),
    };
  }

  /** A collector that is away must not spoil a clean stop. */
  async stop(): Promise<void> {
    await this.provider.shutdown().catch(() => undefined);
  }
}
