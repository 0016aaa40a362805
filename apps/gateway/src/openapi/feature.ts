import type { Feature } from '../feature';
import { OpenApiController } from './openapi.controller';

export const openApi: Feature = { controllers: [OpenApiController] };
