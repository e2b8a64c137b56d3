import type { JSX } from 'preact';
import { Problem } from '../../model/problem.ts';
import { AppContext } from '../hooks/use-app.ts';
import { useIncomingLists } from '../hooks/use-incoming-lists.ts';
import { usePlanning } from '../hooks/use-planning.ts';
import { useWork } from '../hooks/use-work.ts';
import { problemField } from '../words/problems.ts';
import { hasList, type Work } from '../work/work.ts';
import { Announcement } from './announcement.tsx';
import { ListCard } from './list/list-card.tsx';
import { Result } from './result/result.tsx';
import { Status } from './result/status.tsx';
import { TimingCard } from './settings/timing-card.tsx';
import { VehiclesCard } from './settings/vehicles-card.tsx';
import { WorkCard } from './settings/work-card.tsx';

export function App({ initial }: { initial: Work }): JSX.Element {
  const workspace = useWork(initial);
  const planning = usePlanning(workspace.work);
  const isDragging = useIncomingLists(workspace);
  const { doubt, error } = planning;
  const faultyField = doubt?.field ?? (error instanceof Problem ? problemField(error) : undefined);
  const isStarted = hasList(workspace.work);
  return (
    <AppContext.Provider value={{ ...workspace, ...planning, faultyField }}>
      <div class="app" data-dragging={isDragging} data-started={isStarted}>
        <ListCard />
        <div class="side">
          <VehiclesCard />
          {isStarted && <TimingCard />}
          <WorkCard />
        </div>
        <Status />
        <Result />
      </div>
      <Announcement />
    </AppContext.Provider>
  );
}
