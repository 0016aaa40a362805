import { execFileSync, spawnSync } from 'node:child_process';
import { parseAllDocuments } from 'yaml';
import type { Settings } from '../../tools/cluster';

export type Labels = Record<string, string>;
export type Selector = { matchLabels?: Labels };
type Probe = { httpGet: { path: string; port: string }; timeoutSeconds?: number };

export interface Container {
  image: string;
  args?: string[];
  env?: { name: string; value: string }[];
  envFrom: { configMapRef?: { name: string }; secretRef?: { name: string } }[];
  ports: { name: string; containerPort: number }[];
  volumeMounts?: { name: string; mountPath: string }[];
  startupProbe: Probe;
  readinessProbe: Probe;
  livenessProbe: Probe;
}

export interface Pod {
  metadata: { labels: Labels; annotations: Labels };
  spec: {
    initContainers?: Container[];
    containers: [Container];
    securityContext: { runAsUser: number };
    terminationGracePeriodSeconds: number;
  };
}

interface Resource<Spec = unknown> {
  kind: string;
  metadata: { name: string };
  data?: Settings;
  spec: Spec;
}

/** An overlay as kustomize renders it. */
export class Overlay {
  readonly text: string;
  private readonly resources: Resource[];

  constructor(name: string) {
    const folder = `k8s/overlays/${name}`;
    this.text = spawnSync('kustomize', ['version']).error
      ? execFileSync('kubectl', ['kustomize', folder], { encoding: 'utf8' })
      : execFileSync('kustomize', ['build', folder], { encoding: 'utf8' });
    this.resources = parseAllDocuments(this.text).map((document) => document.toJS());
  }

  all<Spec>(...kinds: string[]): Resource<Spec>[] {
    return this.resources.filter(({ kind }) => kinds.includes(kind)) as Resource<Spec>[];
  }

  one<Spec>(name: string, ...kinds: string[]): Resource<Spec> {
    const found = this.all<Spec>(...kinds).find(({ metadata }) => metadata.name === name);
    if (!found) throw new Error(`There is no ${kinds.join(' or ')} named ${name}.`);
    return found;
  }

  pod(name: string): Pod {
    return this.one<{ template: Pod }>(name, 'Deployment', 'StatefulSet').spec.template;
  }

  /** A container's environment, given the Secrets that an operator has made. */
  environment(container: Container, secrets: Record<string, Settings>): Settings {
    const sources = container.envFrom.map(({ configMapRef, secretRef }) => {
      if (configMapRef) return this.one(configMapRef.name, 'ConfigMap').data;
      if (secretRef!.name in secrets) return secrets[secretRef!.name];
      throw new Error(`There is no Secret named ${secretRef!.name}.`);
    });
    const own = container.env?.map(({ name, value }) => ({ [name]: value })) ?? [];
    return Object.assign({}, ...sources, ...own);
  }
}

export const containersOf = ({ spec }: Pod): Container[] => [
  ...(spec.initContainers ?? []),
  ...spec.containers,
];

export const selects = ({ matchLabels = {} }: Selector, labels: Labels): boolean =>
  Object.entries(matchLabels).every(([key, value]) => labels[key] === value);
