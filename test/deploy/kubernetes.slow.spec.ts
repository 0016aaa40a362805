import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { SERVICES } from '../../tools/cluster';
import { SINGLE_NODE } from '../../tools/cluster/broker-settings';
import { KAFKA_IMAGE, kafkaEnvironment, POSTGRES_IMAGE } from '../../tools/cluster/containers';
import { composeSecrets, trialSecrets } from '../../tools/cluster/secrets';
import { composeServices } from './compose-file';
import { containersOf, Overlay, selects, type Labels, type Selector } from './manifests';

interface Peer {
  podSelector?: Selector;
  namespaceSelector?: Selector;
  ipBlock?: { cidr: string };
}
type Rule = { from?: Peer[]; to?: Peer[]; ports?: { port: number }[] };
type Policy = { podSelector: Selector; policyTypes: string[]; ingress?: Rule[]; egress?: Rule[] };

/** The rules that apply to a pod. With no policy for a direction, Kubernetes allows everything. */
function rules(overlay: Overlay, pod: string, direction: 'Ingress' | 'Egress'): Rule[] {
  const policies = overlay
    .all<Policy>('NetworkPolicy')
    .map(({ spec }) => spec)
    .filter(({ podSelector }) => selects(podSelector, overlay.pod(pod).metadata.labels))
    .filter(({ policyTypes }) => policyTypes.includes(direction));
  if (policies.length === 0) return [{}];
  return policies.flatMap((each) => (direction === 'Ingress' ? each.ingress : each.egress) ?? []);
}

function opens({ from, to, ports }: Rule, port: number, isPeer: (peer: Peer) => unknown): boolean {
  return (
    (ports?.some((each) => each.port === port) ?? true) && ((from ?? to)?.some(isPeer) ?? true)
  );
}

function connects(overlay: Overlay, from: string, to: string, port: number): boolean {
  const is = (pod: string) => (peer: Peer) =>
    peer.podSelector && selects(peer.podSelector, overlay.pod(pod).metadata.labels);
  return (
    rules(overlay, from, 'Egress').some((rule) => opens(rule, port, is(to))) &&
    rules(overlay, to, 'Ingress').some((rule) => opens(rule, port, is(from)))
  );
}

describe.each(readdirSync('k8s/overlays'))('the %s overlay', (name) => {
  const overlay = new Overlay(name);
  const workloads = overlay.all('Deployment', 'StatefulSet').map(({ metadata }) => metadata.name);

  it('holds no secret', () => {
    expect(overlay.all('Secret')).toEqual([]);
    expect(overlay.text).not.toMatch(/(PASSWORD|TOKEN|DATABASE_URL):|name: \w*(PASSWORD|TOKEN)/);
  });

  it.each(workloads)('runs %s with limits and without privileges', (workload) => {
    const pod = overlay.pod(workload);
    expect(pod.spec).toMatchObject({
      automountServiceAccountToken: false,
      enableServiceLinks: false,
      securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
    });
    const some = expect.any(String);
    for (const container of containersOf(pod)) {
      expect(container).toMatchObject({
        image: expect.stringMatching(/:\d/),
        resources: { requests: { cpu: some, memory: some }, limits: { memory: some } },
        securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: ['ALL'] } },
      });
    }
  });

  it("points each Service at its pod's port", () => {
    type Service = { selector: Labels; ports: [{ port: number; targetPort?: string }] };
    for (const { metadata, spec } of overlay.all<Service>('Service')) {
      const pod = overlay.pod(metadata.name);
      expect(pod.metadata.labels).toMatchObject(spec.selector);
      const ports = pod.spec.containers[0].ports.flatMap((each) => Object.values(each));
      expect(ports).toContain(spec.ports[0].targetPort ?? spec.ports[0].port);
    }
  });

  describe.each(SERVICES)('%s', (service) => {
    const pod = overlay.pod(service);
    const port = pod.spec.containers[0].ports[0]!.containerPort;
    const admits = (labels: Labels) =>
      rules(overlay, service, 'Ingress').some((rule) =>
        opens(
          rule,
          port,
          (peer) => peer.namespaceSelector && selects(peer.namespaceSelector, labels),
        ),
      );

    it('runs its own image, read-only, with its own Secret', () => {
      for (const container of containersOf(pod)) {
        expect(container.image).toContain(`clearfall/${service}:`);
        expect(container).toHaveProperty('securityContext.readOnlyRootFilesystem', true);
        expect(container.envFrom.flatMap(({ secretRef }) => secretRef?.name ?? [])).toEqual([
          service,
        ]);
      }
    });

    it('gives each probe longer than the 2 seconds that an answer may take', () => {
      const [{ startupProbe, readinessProbe, livenessProbe }] = pod.spec.containers;
      for (const { timeoutSeconds = 1 } of [startupProbe, readinessProbe, livenessProbe]) {
        expect(timeoutSeconds).toBeGreaterThan(2);
      }
    });

    it('has one disruption budget', () => {
      const budgets = overlay.all<{ selector: Selector }>('PodDisruptionBudget');
      expect(
        budgets.filter(({ spec }) => selects(spec.selector, pod.metadata.labels)),
      ).toHaveLength(1);
    });

    it('may go out to DNS, Kafka and PostgreSQL, and to no other port', () => {
      const settings = overlay.environment(pod.spec.containers[0], trialSecrets());
      const kafka = Number(settings.CLEARFALL_KAFKA_BROKERS!.split(':').at(-1));
      const issuer = service === 'gateway' && name === 'existing' ? [443] : [];
      const open = rules(overlay, service, 'Egress').flatMap(
        ({ ports }): unknown[] => ports?.map((each) => each.port) ?? ['any'],
      );
      expect(new Set(open)).toEqual(new Set([53, kafka, 5432, ...issuer]));
    });

    it('admits monitoring, admits clients only if it is the gateway, and no other service', () => {
      expect(admits({ 'clearfall/monitoring': 'true' })).toBe(true);
      expect(admits({ 'clearfall/client': 'true' })).toBe(service === 'gateway');
      expect(admits({})).toBe(false);
      expect(SERVICES.filter((other) => connects(overlay, other, service, port))).toEqual([]);
    });
  });
});

describe("the trial's Kafka and PostgreSQL", () => {
  const trial = new Overlay('trial');
  const compose = composeServices(composeSecrets());
  const [kafka] = trial.pod('kafka').spec.containers;
  const [postgres] = trial.pod('postgres').spec.containers;

  it.each(SERVICES)('are where %s looks for them, and let it in', (service) => {
    const inTrial = trial.environment(trial.pod(service).spec.containers[0], trialSecrets());
    for (const settings of [inTrial, compose[service]!.environment!]) {
      const broker = `PLAINTEXT://${settings.CLEARFALL_KAFKA_BROKERS}`;
      expect(trial.environment(kafka, {}).KAFKA_ADVERTISED_LISTENERS).toBe(broker);
      for (const address of [broker, settings.CLEARFALL_DATABASE_URL!]) {
        const { hostname, port } = new URL(address);
        expect(trial.one(hostname, 'Service').spec).toMatchObject({ ports: [{ port: +port }] });
        expect(connects(trial, service, hostname, +port)).toBe(true);
        expect(compose).toHaveProperty(hostname);
      }
    }
  });

  it('are the releases and settings of Compose and the tests', () => {
    expect([kafka.image, compose.kafka!.image]).toEqual([KAFKA_IMAGE, KAFKA_IMAGE]);
    expect([postgres.image, compose.postgres!.image]).toEqual([POSTGRES_IMAGE, POSTGRES_IMAGE]);
    expect(trial.environment(kafka, {})).toMatchObject(kafkaEnvironment(SINGLE_NODE));
  });
});
