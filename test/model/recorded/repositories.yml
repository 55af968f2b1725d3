# Model-written. The files that the interviews were held over, by language.
en:
  .immutable-prd/config.yml: |
    version: 3
    repo_mode: two-repo-spec
    team_language: en
    pitches_path: pitches/
  pitches/README.md: |
    # Pitches

    ## Allowed Domains

    | Domain | Description |
    | --- | --- |
    | `files` | Share links and the sync command |
    | `inbox` | Messages and notifications |
    | `library` | Loans, returns and holds |
    | `appointments` | Booking and cancelling appointments |
    | `api` | API keys and access |
  pitches/api/2026-03-02-api-keys.md: |
    ---
    domain: api
    supersedes: null
    deprecated: false
    ---

    # API keys

    ## Background and Problem

    Integrations sign in with staff passwords, and break at each password change. Keys keep them separate.

    ## User Stories and Acceptance Criteria

    ### Create a key

    - **Given** an admin
    - **When** they create a key
    - **Then** the key is shown once

    - **[MUST]** The API keeps a key valid until it is revoked.
    - **[MUST]** The API allows 5 keys for each account.

    ### Revoked key

    - **Given** a revoked key
    - **When** a client calls the API with it
    - **Then** the call fails with status 401

    - **[MUST]** The API rejects a revoked key within 60 seconds.

    ## Edge Cases

    | Case | Expected handling |
    | --- | --- |
    | Two keys have the same name | The app asks for another name |

    ## Out of Scope

    - **Scoped keys** — roles come first (_Deferred_).
  pitches/appointments/2026-03-02-book.md: |
    ---
    domain: appointments
    supersedes: null
    deprecated: false
    ---

    # Book an appointment

    ## Background and Problem

    Clients phone to book and a third of calls are missed. Online booking works at any hour.

    ## User Stories and Acceptance Criteria

    ### Book a slot

    - **Given** a free slot
    - **When** a client books it
    - **Then** a confirmation is shown

    - **[MUST]** The app opens slots 60 days ahead.

    ### Late cancellation

    - **Given** an appointment less than 2 hours away
    - **When** the client cancels
    - **Then** the cancellation fails and the desk number is shown

    - **[MUST]** The app keeps the appointment.

    ## Edge Cases

    | Case | Expected handling |
    | --- | --- |
    | Two clients take one slot | The first one gets it |

    ## Out of Scope

    - **Group bookings** — rooms are not modelled (_Deferred_).
  pitches/files/2026-03-02-share-link.md: |
    ---
    domain: files
    supersedes: null
    deprecated: false
    ---

    # Share a file by link

    ## Background and Problem

    Staff email large files to outsiders and 1 in 5 bounces. A link avoids attachments.

    ## User Stories and Acceptance Criteria

    ### Create a link

    - **Given** an owner of a file
    - **When** they choose Share
    - **Then** a link is shown

    - **[MUST]** The app expires a link after 30 days.

    ### Open a link

    - **Given** a valid link
    - **When** a recipient opens it
    - **Then** the file downloads

    - **[MUST]** The app allows unlimited downloads of a link.

    ### Expired link

    - **Given** an expired link
    - **When** a recipient opens it
    - **Then** the download fails and an expiry notice is shown

    - **[MUST]** The app hides the file name.

    ## Edge Cases

    | Case | Expected handling |
    | --- | --- |
    | The file was deleted | The app says that the file is gone |

    ## Out of Scope

    - **Link passwords** — they need a reset flow first (_Deferred_).
  pitches/library/2026-03-02-borrow.md: |
    ---
    domain: library
    supersedes: null
    deprecated: false
    ---

    # Borrow a book

    ## Background and Problem

    Patrons queue 8 minutes at the desk. Self checkout removes the queue.

    ## User Stories and Acceptance Criteria

    ### Check out

    - **Given** a patron with a card
    - **When** they scan a book
    - **Then** the due date is shown

    - **[MUST]** The app lends a book for 21 days.

    ### Book on hold

    - **Given** a book held for someone else
    - **When** a patron scans it
    - **Then** the checkout fails and the hold is shown

    - **[MUST]** The app keeps the hold for 5 days.

    ## Edge Cases

    | Case | Expected handling |
    | --- | --- |
    | The barcode is unreadable | The patron types the number |

    ## Out of Scope

    - **Fines** — the policy is under review (_Deferred_).
ko:
  .immutable-prd/config.yml: |
    version: 3
    repo_mode: two-repo-spec
    team_language: ko
    pitches_path: pitches/
  pitches/README.md: |
    # Pitches

    ## 도메인 허용 목록

    | 도메인 | 설명 |
    | --- | --- |
    | `sharing` | 파일 공유 링크 |
    | `sync` | 동기화 명령줄 도구 |
    | `api` | API 토큰과 접근 |
  pitches/api/2026-03-02-api-token.md: |
    ---
    domain: api
    supersedes: null
    deprecated: false
    ---

    # API 토큰 발급

    ## 배경과 문제

    연동 프로그램이 비밀번호로 로그인해서 비밀번호를 바꿀 때마다 끊긴다. 토큰을 쓰면 끊기지 않는다.

    ## 사용자 스토리 및 수용 조건

    ### 토큰 발급

    - **Given** 로그인한 사용자가
    - **When** 토큰을 발급하면
    - **Then** 토큰이 한 번만 표시된다

    - **[MUST]** 앱은 토큰을 90일 뒤에 만료한다.

    ### 만료된 토큰

    - **Given** 만료된 토큰으로
    - **When** API를 호출하면
    - **Then** 401 오류로 실패한다

    - **[MUST]** 앱은 오류에 만료일을 담는다.

    ## 엣지 케이스

    | 상황 | 처리 |
    | --- | --- |
    | 같은 이름의 토큰이 있음 | 다른 이름을 요청한다 |

    ## 범위 제외 (No-gos)

    - **토큰별 권한** — 역할 기능이 먼저 필요하다 (_Deferred_).
  pitches/sharing/2026-03-02-share-link.md: |
    ---
    domain: sharing
    supersedes: null
    deprecated: false
    ---

    # 링크로 파일 공유

    ## 배경과 문제

    외부에 큰 파일을 메일로 보내면 5건 중 1건이 반송된다. 링크로 공유하면 첨부가 필요 없다.

    ## 사용자 스토리 및 수용 조건

    ### 링크 만들기

    - **Given** 파일 소유자가
    - **When** 공유를 누르면
    - **Then** 링크가 표시된다

    - **[MUST]** 앱은 링크를 30일 뒤에 만료한다.
    - **[MUST]** 앱은 비밀번호 없이도 링크를 만들 수 있게 한다.

    ### 만료된 링크

    - **Given** 만료된 링크에서
    - **When** 받는 사람이 링크를 열면
    - **Then** 다운로드에 실패하고 만료 안내가 표시된다

    - **[MUST]** 앱은 파일 이름을 숨긴다.

    ## 엣지 케이스

    | 상황 | 처리 |
    | --- | --- |
    | 파일이 삭제됨 | 파일이 없다고 안내한다 |

    ## 범위 제외 (No-gos)

    - **폴더 공유** — 권한 모델이 먼저 필요하다 (_Deferred_).
  pitches/sync/2026-03-02-folder-sync.md: |
    ---
    domain: sync
    supersedes: null
    deprecated: false
    ---

    # 폴더 동기화 명령

    ## 배경과 문제

    운영자가 매주 2시간씩 파일을 손으로 복사한다. 명령 하나로 폴더를 맞추면 그 시간이 줄어든다.

    ## 사용자 스토리 및 수용 조건

    ### 동기화 실행

    - **Given** 원본과 대상을 지정한 운영자가
    - **When** sync 명령을 실행하면
    - **Then** 대상이 원본과 같아진다

    - **[MUST]** 도구는 원본에 없는 파일을 대상에서 삭제한다.

    ### 연결 실패

    - **Given** 대상에 연결할 수 없을 때
    - **When** sync 명령을 실행하면
    - **Then** 실패하고 오류가 출력된다

    - **[MUST]** 도구는 3번까지 다시 시도한다.

    ## 엣지 케이스

    | 상황 | 처리 |
    | --- | --- |
    | 디스크가 가득 참 | 중단하고 남은 파일 수를 출력한다 |

    ## 범위 제외 (No-gos)

    - **양방향 동기화** — 충돌 규칙이 먼저 필요하다 (_Deferred_).
