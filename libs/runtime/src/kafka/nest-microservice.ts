import 'reflect-metadata';
import { Controller, type INestMicroservice, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EventPattern, type KafkaOptions, ServerKafka } from '@nestjs/microservices';
import type { Consumer } from 'kafkajs';
import type { Received, Receiver } from '../bus/bus';

type Consume = (consumer: Consumer, receiver: Receiver) => Promise<void>;

/**
 * Nest's Kafka transport, less its message loop. That loop takes one message at a time, retries a
 * throwing handler for ever, and parses values in a way that mangles big numbers.
 */
export class RawKafkaServer extends ServerKafka {
  constructor(
    options: Required<KafkaOptions>['options'],
    private readonly consume: Consume,
  ) {
    super(options);
  }

  override async bindEvents(consumer: Consumer): Promise<void> {
    await consumer.subscribe({ topics: [...this.messageHandlers.keys()], fromBeginning: true });
    await this.consume(consumer, async (message) => {
      return (await this.getHandlerByPattern(message.topic)?.(message)) === true;
    });
  }
}

export async function startMicroservice(
  strategy: RawKafkaServer,
  topics: string[],
  receiver: Receiver,
): Promise<INestMicroservice> {
  @Controller()
  class InboxController {
    @EventPattern(topics)
    receive(message: Received): Promise<boolean> {
      return receiver(message);
    }
  }

  @Module({ controllers: [InboxController] })
  class HostModule {}

  const options = { strategy, logger: false as const, abortOnError: false };
  const microservice = await NestFactory.createMicroservice(HostModule, options);
  await microservice.listen();
  return microservice;
}
