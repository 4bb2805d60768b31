import { automationBackend } from '../../../src/automation.js';
import { USERS } from '../notifications/office.js';

export const APP = 'global/app/mill';
export const SACKS = `${APP}/data/sack`;

/** A backend that notes its requests and messages. Its pipelines are stored, so that what is posted comes from outside. */
export async function mill() {
  const requests = [];
  const sent = [];
  const collect = (message) => void sent.push(message);
  const fetcher = automationBackend({
    users: USERS,
    secrets: { key: 't0ken' },
    channels: { email: collect, slack: collect, sms: collect },
    fallback: async (url, { headers, body }: any = {}) => void requests.push({ url, headers, body }),
  });
  const put = (path, body) => fetcher(`$uri:property:${path}`, { method: 'put', body });
  const stock = async () => {
    await put(`${SACKS}/1`, { name: 'rye', kg: 5 });
    await put(`${SACKS}/2`, { name: "O'Hara", kg: 50 });
    await put(`${SACKS}/old/3`, { name: 'oat', kg: 500 });
    await put(`${APP}/data/ledger`, { name: 'ledger' });
  };
  await stock();
  return {
    requests,
    sent,
    put,
    stock,
    async run(pipeline, body?): Promise<any> {
      await put(`${APP}/pipeline/main`, pipeline);
      return fetcher(`$uri:pipeline:${APP}/pipeline/main`, { method: 'post', body });
    },
    async paths(): Promise<string[]> {
      const all: any = await fetcher(`$uri:command:property.list?pattern=${APP}/data/**`);
      return all.map(({ path }) => path.replace(/^.*\/data\//, ''));
    },
  };
}
