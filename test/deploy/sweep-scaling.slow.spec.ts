import { spawnSync } from 'node:child_process';
import { SWEEP_SLICES } from '@clearfall/contracts';
import { expect, it } from 'vitest';
import { runTool } from '../../tools/cluster/downloads';
import { Overlay } from './manifests';
import { settingsOf } from './settings';

/** These models are generated from KEDA's own definitions of its resources. */
const VALIDATE = `
import json, sys
from cloudcoil.models.keda import v1alpha1
for resource in json.load(sys.stdin):
    getattr(v1alpha1, resource["kind"]).model_validate(resource, extra="forbid")
`;

interface ScaledObject {
  scaleTargetRef: { name: string };
  maxReplicaCount: number;
  triggers: [{ authenticationRef: { name: string }; metadata: Record<string, string> }];
}
type Authentication = { secretTargetRef: { name: string; key: string }[] };

const overlay = new Overlay('existing');

it("fits KEDA's schemas, and would not with a misspelt field", () => {
  const complaints = (input: string) => spawnSync('python3', ['-c', VALIDATE], { input });
  const resources = JSON.stringify(overlay.all('ScaledObject', 'TriggerAuthentication'));
  expect(JSON.parse(resources)).toHaveLength(2);
  const valid = complaints(resources);
  expect([valid.status, `${valid.stderr}`]).toEqual([0, '']);
  const misspelt = complaints(resources.replace('minReplicaCount', 'minReplicas'));
  expect(`${misspelt.stderr}`).toContain('minReplicas');
});

it("watches the workers' own group and topic, as they sign in, and alone sets their number", async () => {
  const { spec } = overlay.one<ScaledObject>('sweep', 'ScaledObject');
  const [{ metadata, authenticationRef }] = spec.triggers;
  const described = await runTool(process.execPath, ['dist/sweep/main.cjs', 'describe']);
  const { group, settings } = JSON.parse(described);
  expect(metadata).toMatchObject({ consumerGroup: group, topic: SWEEP_SLICES.topic });

  const workers = spec.scaleTargetRef.name;
  const given = overlay.environment(overlay.pod(workers).spec.containers[0], { sweep: {} });
  expect(given).toHaveProperty(metadata.bootstrapServersFromEnv!);
  expect(given.CLEARFALL_KAFKA_SASL_MECHANISM).toBe(metadata.sasl!.replace('_sha', '-sha-'));
  const signIn = overlay.one<Authentication>(authenticationRef.name, 'TriggerAuthentication');
  for (const { name, key } of signIn.spec.secretTargetRef) {
    expect([name, settings]).toEqual([workers, expect.arrayContaining([key])]);
  }

  expect(overlay.one(workers, 'Deployment').spec).not.toHaveProperty('replicas');
  const partitions = (await settingsOf('sweep')).CLEARFALL_KAFKA_PARTITIONS!.parse(undefined);
  expect(spec.maxReplicaCount).toBe(partitions);
});
